import { allowsAction, allowsMenu, type Policy } from '@orrery/access';
import { OPERATIONS, SYSTEM_ACTIONS, type Permission } from '@orrery/contracts';
import { flattenMenus, menusOf, NEVER, viewsOf, type Catalog } from '@orrery/model';

export interface PermissionNode {
  readonly kind: Permission['kind'] | 'module' | 'model' | 'workflow' | 'operation';
  readonly path: string;
  readonly label: string;
  readonly children: readonly PermissionNode[];
}

/** A node before it has its place in the tree. */
export interface Entry extends Omit<PermissionNode, 'children'> {
  readonly parent?: string | undefined;
  /** Whether a policy holds it. A node without this only groups others. */
  readonly isHeld?: (policy: Policy) => boolean;
}

/** The extension point: whatever has something to grant lists it through one of these. */
export type PermissionSource = (catalog: Catalog) => readonly Entry[];

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const modelPermissions: PermissionSource = (catalog) =>
  [...catalog.values()]
    .filter(({ internal }) => !internal)
    .flatMap((model): Entry[] => [
      moduleEntry(model.module),
      { kind: 'model', path: `/${model.name}`, label: model.label, parent: `/${model.module}` },
      ...OPERATIONS.map((operation): Entry => ({
        kind: 'operation',
        path: `/${model.name}/${operation}`,
        label: capitalise(operation),
        parent: `/${model.name}`,
        isHeld: (policy) => policy.on(model).rows(operation) !== NEVER,
      })),
    ]);

const actionEntry = (action: string, label: string): Entry => ({
  kind: 'action',
  path: `/${action}`,
  label,
  parent: `/${action.slice(0, action.lastIndexOf('/'))}`,
  isHeld: (policy) => allowsAction(policy, action),
});

export const actionPermissions: PermissionSource = (catalog) =>
  [...catalog.values()].flatMap(({ actions }) =>
    [...actions.values()].map(({ name, label }) => actionEntry(name, label)),
  );

export const workflowPermissions: PermissionSource = ({ workflows }) =>
  [...workflows.values()].flatMap(({ name, module, label }): Entry[] => [
    moduleEntry(module),
    { kind: 'workflow', path: `/${name}`, label, parent: `/${module}` },
    actionEntry(`${name}/start`, 'Start'),
    actionEntry(`${name}/manage`, 'Watch, cancel and retry'),
  ]);

/** A module's menus, where only an item that leads somewhere is granted, and its restricted views. */
export const screenPermissions: PermissionSource = ({ modules }) =>
  [...modules.values()].flatMap((module): Entry[] => [
    moduleEntry(module.name),
    ...flattenMenus(menusOf(module)).map(({ path, label, items }): Entry => ({
      kind: 'menu',
      path: `/${path}`,
      label,
      parent: `/${path.slice(0, path.lastIndexOf('/'))}`,
      ...(items.length === 0 && { isHeld: (policy) => allowsMenu(policy, path) }),
    })),
    ...viewsOf(module).flatMap(({ permission, title, model }): Entry[] =>
      permission === undefined
        ? []
        : [
            {
              kind: 'view',
              path: `/${permission}`,
              label: title,
              parent: `/${model}`,
              isHeld: (policy) => allowsMenu(policy, permission),
            },
          ],
    ),
  ]);

/** A tenant's own targets of view actions, each under its action. */
export const targetPermissions =
  (targets: readonly { action: string; code: string; label: string }[]): PermissionSource =>
  () =>
    targets.map(({ action, code, label }) => actionEntry(`${action}/${code}`, label));

const moduleEntry = (name: string): Entry => ({
  kind: 'module',
  path: `/${name}`,
  label: capitalise(name),
});

/** The source of the nodes that a module declares. A node whose parent is unknown lies under the module. */
export function declaredPermissions(
  module: string,
  permissions: readonly Permission[],
): PermissionSource {
  return (catalog) => [
    moduleEntry(module),
    ...permissions.map(
      ({ kind, path, label, parent = path.replace(/\/[^/]+$/, '') }, index): Entry => {
        // Only an earlier node can be a parent, so none can lie under itself.
        const known =
          catalog.has(parent.slice(1)) ||
          permissions.slice(0, index).some((each) => each.path === parent);
        return {
          kind,
          path,
          label,
          parent: known ? parent : `/${module}`,
          isHeld: (policy) =>
            (kind === 'action' ? allowsAction : allowsMenu)(policy, path.slice(1)),
        };
      },
    ),
  ];
}

export const systemPermissions = declaredPermissions('system', [
  { kind: 'action', path: `/${SYSTEM_ACTIONS.users}`, label: 'Manage users' },
  { kind: 'action', path: `/${SYSTEM_ACTIONS.roles}`, label: 'Manage roles' },
  { kind: 'action', path: `/${SYSTEM_ACTIONS.departments}`, label: 'Manage departments' },
  { kind: 'action', path: `/${SYSTEM_ACTIONS.apiKeys}`, label: 'Manage API keys' },
  { kind: 'action', path: `/${SYSTEM_ACTIONS.audit}`, label: 'Read the audit trail' },
]);

/** By path. Of two entries with one path, the first counts. */
export function gatherEntries(
  sources: readonly PermissionSource[],
  catalog: Catalog,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const entry of sources.flatMap((source) => source(catalog)))
    if (!entries.has(entry.path)) entries.set(entry.path, entry);
  return entries;
}

/** The nodes that the policy holds, with those above them. */
export function buildTree(entries: Iterable<Entry>, policy: Policy): PermissionNode[] {
  const byParent = new Map<string | undefined, Entry[]>();
  for (const entry of entries)
    byParent.set(entry.parent, [...(byParent.get(entry.parent) ?? []), entry]);
  const nodesUnder = (parent?: string): PermissionNode[] =>
    (byParent.get(parent) ?? []).flatMap(({ kind, path, label, isHeld }) => {
      const children = nodesUnder(path);
      return children.length > 0 || isHeld?.(policy) ? [{ kind, path, label, children }] : [];
    });
  return nodesUnder();
}
