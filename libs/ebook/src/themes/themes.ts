import type { ThemeName } from '../model/design';
import { classic } from './classic/settings';
import { modern } from './modern/settings';
import { nonfiction } from './nonfiction/settings';
import { romance } from './romance/settings';
import type { Theme } from './theme';

const BY_NAME: Record<ThemeName, Theme> = { classic, modern, romance, nonfiction };

export function themeNamed(name: ThemeName = 'classic'): Theme {
  return BY_NAME[name];
}
