import { Button, Center, Checkbox, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { Logo } from '../shell/logo.tsx';
import { Notice } from '../states/notice.tsx';
import { ProviderButtons } from './provider-buttons.tsx';
import { connect } from './session.ts';

interface Props {
  readonly notice: string | undefined;
  /** The notice is about a sign-in through a provider that has just failed. */
  readonly wasRefused: boolean;
  readonly onAccepted: (token: string, remember: boolean) => void;
}

export function SignIn({ notice, wasRefused, onAccepted }: Props): ReactNode {
  const [token, setToken] = useState('');
  const [remember, setRemember] = useState(false);
  const [checking, setChecking] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const shown = failure ?? notice;

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    setChecking(true);
    try {
      await connect({ token }).me();
      onAccepted(token, remember);
    } catch (error) {
      setRefusal(messageOf(error));
      setChecking(false);
    }
  }

  return (
    <Center component="main" mih="100vh" p="md">
      <Paper
        component="form"
        withBorder
        radius="lg"
        shadow="sm"
        p={32}
        w={420}
        onSubmit={(event) => void submit(event)}
      >
        <Stack>
          <Logo />
          <div>
            <Title order={1} size="h3">
              Sign in
            </Title>
            <Text size="sm" c="dimmed">
              See who could do what, at any moment, and who allowed it.
            </Text>
          </div>
          {shown && <Notice>{shown}</Notice>}
          <ProviderButtons again={wasRefused} onFailure={setFailure} />
          {/* The field has no name, so no submission could put the token in a URL. */}
          <TextInput
            type="password"
            label="Token"
            description={
              <>
                An administrator makes one with <code>permledger token create</code>.
              </>
            }
            autoComplete="off"
            autoFocus
            required
            withAsterisk={false}
            value={token}
            error={refusal}
            errorProps={{ role: 'alert' }}
            onChange={(event) => setToken(event.currentTarget.value)}
          />
          <Checkbox
            label="Remember on this device"
            description="Otherwise the token is forgotten when this tab closes."
            checked={remember}
            onChange={(event) => setRemember(event.currentTarget.checked)}
          />
          <Button type="submit" loading={checking}>
            Sign in
          </Button>
        </Stack>
      </Paper>
    </Center>
  );
}
