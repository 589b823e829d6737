import { darkTheme, type GlobalTheme, type GlobalThemeOverrides } from 'naive-ui';
import { computed, watchEffect } from 'vue';
import { preference } from './preference.js';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)').matches;

export const theme = preference('theme', ['light', 'dark'], systemIsDark ? 'dark' : 'light');

watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' });

/** The component library works with colour values, so it is handed those of base.css. */
function overrides(): GlobalThemeOverrides {
  const style = getComputedStyle(document.documentElement);
  const color = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const shades = (name: string, usual: string, hover = usual): Record<string, string> => ({
    [`${name}Color`]: color(usual),
    [`${name}ColorHover`]: color(hover),
    [`${name}ColorPressed`]: color(hover),
    [`${name}ColorSuppl`]: color(usual),
  });
  return {
    common: {
      ...shades('primary', 'accent', 'accent-strong'),
      ...shades('info', 'accent', 'accent-strong'),
      ...shades('success', 'success'),
      ...shades('warning', 'warning'),
      ...shades('error', 'danger'),
      fontFamily: style.getPropertyValue('--font'),
      borderRadius: '7px',
      textColor1: color('text'),
      textColor2: color('text'),
      textColor3: color('muted'),
      placeholderColor: color('muted'),
      iconColor: color('muted'),
      borderColor: color('border-strong'),
      dividerColor: color('border'),
      bodyColor: color('canvas'),
      cardColor: color('surface'),
      modalColor: color('surface'),
      popoverColor: color('raised'),
    },
    Alert: {
      colorWarning: color('warning-soft'),
      borderWarning: `1px solid ${color('warning-soft')}`,
    },
    Button: { fontWeight: '500' },
  };
}

export const componentTheme = computed(
  (): { theme: GlobalTheme | null; themeOverrides: GlobalThemeOverrides } => ({
    theme: theme.value === 'dark' ? darkTheme : null,
    themeOverrides: overrides(),
  }),
);
