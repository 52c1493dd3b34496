import { Button, type ButtonProps } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';

/** Longer than the half second that systems allow between the clicks of a double click. */
const ARMING_MS = 700;

/** A button that appears where the last step's button was. It ignores the second click of a double click on that one. */
export function StepButton({ onClick, disabled, ...props }: ButtonProps & { onClick: () => void }): ReactNode {
  const [isArmed, setArmed] = useState(false);
  useTimeout(() => setArmed(true), ARMING_MS, { autoInvoke: true });
  return (
    <Button {...props} disabled={disabled === true || !isArmed} onClick={({ detail }) => detail <= 1 && onClick()} />
  );
}
