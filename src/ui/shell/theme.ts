import { createTheme } from '@mantine/core';

const small = { defaultProps: { size: 'xs' } };

export const theme = createTheme({
  fontFamily: 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
  primaryShade: 8,
  defaultRadius: 'sm',
  respectReducedMotion: true,
  colors: {
    dark: [
      '#e3e6ea',
      '#c3c9d1',
      '#a0a8b3',
      '#737b87',
      '#3d434c',
      '#30353d',
      '#24282e',
      '#15171b',
      '#111316',
      '#0c0d10',
    ],
  },
  components: {
    Button: small,
    Checkbox: small,
    NativeSelect: small,
    NumberInput: small,
    // Without a GPU, each frame of an animation delays the map's answer.
    SegmentedControl: { defaultProps: { size: 'xs', transitionDuration: 0 } },
    Select: small,
    TextInput: small,
    // The placeholder is an element that a menu may not hold, by the rules of ARIA.
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: {
      defaultProps: { centered: true, closeButtonProps: { 'aria-label': 'Close' } },
      // In the dark theme a shadow does not show.
      styles: { content: { outline: '1px solid var(--line)' } },
    },
    Popover: { defaultProps: { shadow: 'md' } },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs', multiline: true, maw: 280 } },
  },
});
