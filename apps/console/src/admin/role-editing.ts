import { inject, type InjectionKey } from 'vue';
import type { Role } from './roles.js';

/** The role that the editor's parts change in place. */
export const EDITED_ROLE: InjectionKey<Role> = Symbol('role');

export function useEditedRole(): Role {
  const role = inject(EDITED_ROLE);
  if (role) return role;
  throw new Error('This component must stand inside the role editor');
}
