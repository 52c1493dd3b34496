import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import './theme.css';
import { createTheme, MantineProvider } from '@mantine/core';
import type { ReactNode } from 'react';

// The Content-Security-Policy forbids <style> elements, so nothing here may make Mantine add one: the variables are in
// theme.css, overlays do not lock scrolling, and the console uses neither responsive style props nor AppShell or Grid.
const MODAL = {
  lockScroll: false,
  // A transition that moves the dialog would make it clip its lists of suggestions.
  transitionProps: { transition: 'fade' },
  closeButtonProps: { 'aria-label': 'Close' },
  attributes: { header: { role: 'none' } },
};
const THEME = createTheme({ respectReducedMotion: true, components: { Modal: { defaultProps: MODAL } } });

export function Theme({ children }: { children: ReactNode }): ReactNode {
  return (
    <MantineProvider theme={THEME} defaultColorScheme="auto" withCssVariables={false} withGlobalClasses={false}>
      {children}
    </MantineProvider>
  );
}
