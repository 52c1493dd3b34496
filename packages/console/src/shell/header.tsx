import { ActionIcon, Button, Group, Text, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Check, Link2, LogOut, Moon, Plus, Sun, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { openChange } from '../change/open-change.ts';
import { useChangeRights } from '../change/use-change-rights.ts';
import { formatAddress, withParams } from '../location/address.ts';
import { useAddress } from '../location/use-address.ts';
import { GlobalSearch } from '../search/global-search.tsx';
import { useSession } from '../session/session.ts';
import { useZone } from '../time/use-zone.ts';
import { Logo } from './logo.tsx';
import classes from './shell.module.css';

export function Header(): ReactNode {
  const { me, can, signOut } = useSession();
  const mayChange = useChangeRights().mayChange();
  // Without `keepTransitions`, Mantine adds a <style> element, which the Content-Security-Policy forbids.
  const { setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  const other = useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark' ? 'light' : 'dark';

  return (
    <header className={classes.header}>
      <div className={classes.brand}>
        <Logo />
      </div>
      {can('ViewSetup') && <GlobalSearch />}
      <Group gap="xs" ml="auto" maw="100%" wrap="nowrap">
        {mayChange && (
          <Button size="xs" flex="none" leftSection={<Plus size={15} />} onClick={() => openChange('grant')}>
            Grant or revoke
          </Button>
        )}
        {can('ViewSetup') && <CopyLink />}
        <Tool label={`Use the ${other} theme`} onClick={() => setColorScheme(other)}>
          {other === 'dark' ? <Moon size={16} /> : <Sun size={16} />}
        </Tool>
        <div className={classes.identity}>
          <Text size="xs" fw={600} truncate>
            {me.username}
          </Text>
          <Text size="xs" c="dimmed" truncate>
            Org {me.org}
          </Text>
        </div>
        <Tool label="Sign out" onClick={signOut}>
          <LogOut size={16} />
        </Tool>
      </Group>
    </header>
  );
}

function Tool({ label, ...button }: { label: string; onClick: () => void; children: ReactNode }): ReactNode {
  return <ActionIcon size={30} variant="default" aria-label={label} title={label} {...button} />;
}

/** A finding must look the same tomorrow, so a link to the present is pinned to this instant. */
function CopyLink(): ReactNode {
  const { client } = useSession();
  const address = useAddress();
  const zone = useZone();
  const { mutate, reset, isSuccess, isError } = useMutation({
    mutationFn: async () => {
      const at = address.params.get('at') ?? (await client.me()).instant;
      const link = new URL(formatAddress(withParams(address, { at, tz: zone.name })), location.href).href;
      // Only a page served over HTTPS, or from this machine, may write to the clipboard.
      if (isSecureContext) await navigator.clipboard.writeText(link);
      else prompt('Copy this link', link);
    },
    onSettled: () => void setTimeout(() => reset(), 2000),
  });
  const label = isSuccess ? 'Link copied' : isError ? 'The link was not copied' : 'Copy a link to this view and moment';
  return (
    <Tool label={label} onClick={() => mutate()}>
      {isSuccess ? <Check size={16} /> : isError ? <X size={16} /> : <Link2 size={16} />}
    </Tool>
  );
}
