import { createTheme, type CSSVariablesResolver } from '@mantine/core';
import { t } from '../words/translate';

// 16 px text, because iOS zooms into a smaller field. Optional fields say so, in place of stars on the rest.
const field = { defaultProps: { size: 'md', withAsterisk: false } };
const control = { defaultProps: { size: 'md' } };
const overlay = {
  closeButtonProps: { 'aria-label': t('web.common.close'), size: 'lg' },
  overlayProps: { backgroundOpacity: 0.5 },
};

/** Shade 7 of each color carries white text at 4.5:1 or better. */
export const theme = createTheme({
  primaryColor: 'green',
  primaryShade: 7,
  colors: {
    green: [
      '#ecf8f3',
      '#d7f1e6',
      '#ade2cd',
      '#7fd3b3',
      '#54c39b',
      '#2fae83',
      '#16936c',
      '#0b7a5c',
      '#08654c',
      '#07503d',
    ],
    red: [
      '#fef1f0',
      '#fde0de',
      '#fbc2be',
      '#f79d97',
      '#f47f77',
      '#e8564d',
      '#d93f36',
      '#c22f27',
      '#a3251e',
      '#851e19',
    ],
    yellow: [
      '#fff9e8',
      '#fdf0c8',
      '#fae19a',
      '#f5cd63',
      '#eab535',
      '#cf9615',
      '#ad780b',
      '#8f6007',
      '#784f08',
      '#613f09',
    ],
    dark: [
      '#e6e8e7',
      '#c4c8c6',
      '#a0a6a3',
      '#737a77',
      '#3d4341',
      '#303533',
      '#252a28',
      '#1b1f1e',
      '#131615',
      '#0d0f0e',
    ],
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: {
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.625rem', lineHeight: '1.25' },
      h2: { fontSize: '1.0625rem' },
      h3: { fontSize: '1rem' },
    },
  },
  components: {
    TextInput: field,
    Textarea: field,
    NativeSelect: field,
    Select: field,
    PasswordInput: {
      defaultProps: {
        ...field.defaultProps,
        visibilityToggleButtonProps: { 'aria-label': t('web.form.showPassword') },
      },
    },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
    Button: control,
    Checkbox: { defaultProps: { size: 'sm', radius: 'sm' } },
    Badge: { defaultProps: { variant: 'light', tt: 'none', fw: 600, fz: 'xs', radius: 'sm', px: 8 } },
    Paper: { defaultProps: { radius: 'lg' } },
    Modal: { defaultProps: { ...overlay, centered: true, radius: 'lg', padding: 'lg', xOffset: 12 } },
    Drawer: { defaultProps: { ...overlay, radius: 0 } },
  },
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#171b1a',
    '--mantine-color-dimmed': '#5c6461',
    '--mantine-color-placeholder': '#6d7572',
    '--mantine-color-error': 'var(--mantine-color-red-7)',
    '--canvas': '#f6f7f6',
    '--line': '#e2e5e3',
    '--accent': 'var(--mantine-color-green-7)',
  },
  dark: {
    '--mantine-color-placeholder': 'var(--mantine-color-dark-2)',
    '--mantine-color-error': 'var(--mantine-color-red-4)',
    '--mantine-color-green-light': '#1d3a31',
    '--mantine-color-green-light-hover': '#23483c',
    '--mantine-color-yellow-light': '#3d3218',
    '--canvas': 'var(--mantine-color-dark-8)',
    '--line': 'var(--mantine-color-dark-5)',
    '--accent': 'var(--mantine-color-green-4)',
  },
});
