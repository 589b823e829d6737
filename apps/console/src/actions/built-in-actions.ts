import type { BuiltInAction } from '@orrery/model/views';
import { api } from '../api/api.js';
import { confirm } from '../feedback/overlays.js';
import { toast } from '../feedback/toasts.js';
import { firstValues } from '../forms/first-values.js';
import { t } from '../i18n/i18n.js';
import { openView, type Opening } from '../views/open-view.js';
import { idOf, labelOf, textOf } from '../views/values.js';
import { refreshAfter, type ActionRequest } from './action-request.js';

interface BuiltIn {
  readonly label: () => string;
  /** The grant that it needs. */
  readonly operation?: string;
  /** How many records it takes. */
  readonly takes?: 'one' | 'some';
  readonly emphasis?: 'primary' | 'danger';
  readonly run: (request: ActionRequest) => boolean | Promise<boolean>;
}

const among = <Choice extends string>(value: unknown, ...choices: Choice[]): Choice | undefined =>
  choices.find((choice) => choice === value);

/** The parameters `model`, `view`, `id`, `filter`, `open`, `size` and `title` say what to open, and how. */
async function show(request: ActionRequest, usual: Pick<Opening, 'id' | 'view'>): Promise<boolean> {
  const { model, view, id, filter, open, size, title, ...parameters } = request.parameters ?? {};
  const given = (value: unknown): string | undefined => textOf(value) || undefined;
  const target =
    given(model)?.replace(/^[^.]*$/, `${request.model.module}.$&`) ?? request.model.name;
  const isList = filter !== undefined || target !== request.model.name;
  const opening: Opening = {
    model: target,
    view: given(view) ?? usual.view,
    id: given(id) ?? (isList && usual.id !== 'new' ? undefined : usual.id),
    filter: given(filter),
    parameters,
    title: given(title) && t(textOf(title)),
    // A page would close the dialog that the button is in.
    open:
      among(open, 'page', 'dialog', 'drawer', 'window') ??
      (request.view?.placement === 'overlay' ? 'dialog' : 'page'),
    size: among(size, 'small', 'medium', 'large', 'full'),
  };
  const isDone = await openView(opening, request.view);
  if (isDone && opening.open !== 'page') await refreshAfter(request);
  return isDone;
}

const firstId = ({ records = [] }: ActionRequest): string | undefined => records.map(idOf)[0];

async function remove(request: ActionRequest): Promise<boolean> {
  const { model, view, records = [] } = request;
  const [first] = records;
  if (!first) return false;
  const question =
    records.length === 1
      ? t('Delete {name}?', { name: labelOf(model, first) })
      : t('Delete {count} records?', { count: records.length });
  // A button with a question of its own has asked already.
  if (!request.confirm && !(await confirm(question, { label: t('Delete'), danger: true })))
    return false;

  const operations = records.map(({ id, version }) => ({
    op: 'delete',
    model: model.name,
    id,
    version,
  }));
  await api.request('POST', '/api/batch', { body: { operations } });
  toast(t('Deleted'));
  if (view?.form && view.form.draft.stored?.id === first.id) view.close();
  else await refreshAfter(request);
  return true;
}

async function save({ view, refreshRoot, ...request }: ActionRequest): Promise<boolean> {
  const saved = await view?.form?.save();
  if (!view || !saved) return false;
  toast(t('Saved'));
  view.close(saved);
  if (refreshRoot) await refreshAfter({ ...request, view: view.parent, refreshRoot });
  return true;
}

/** Runs a step that cannot be declined. */
const always =
  (step: (request: ActionRequest) => unknown): BuiltIn['run'] =>
  async (request) => {
    await step(request);
    return true;
  };

export const BUILT_INS: Readonly<Record<BuiltInAction, BuiltIn>> = {
  create: {
    label: () => t('Create'),
    operation: 'create',
    emphasis: 'primary',
    run: (request) => show(request, { id: 'new' }),
  },
  open: { label: () => t('Open'), run: (request) => show(request, { id: firstId(request) }) },
  edit: {
    label: () => t('Edit'),
    operation: 'update',
    takes: 'one',
    run: (request) => show(request, { id: firstId(request), view: 'form' }),
  },
  delete: {
    label: () => t('Delete'),
    operation: 'delete',
    takes: 'some',
    emphasis: 'danger',
    run: remove,
  },
  save: { label: () => t('Save'), emphasis: 'primary', run: save },
  cancel: {
    label: () => t('Cancel'),
    run: always(({ view }) => {
      view?.form?.draft.start(view.form.draft.stored);
      view?.close();
    }),
  },
  reset: {
    label: () => t('Reset'),
    run: always(({ view }) => view?.form?.reset() ?? view?.list?.change({ search: {}, where: '' })),
  },
  refresh: { label: () => t('Refresh'), run: always(refreshAfter) },
  filter: {
    label: () => t('Filter'),
    run: always(({ view, parameters }) =>
      view?.list?.change({ where: textOf(parameters?.filter) }),
    ),
  },
  set: {
    label: () => t('Fill in'),
    run: always(async ({ view, model, parameters = {} }) => {
      const emptied = Object.keys(parameters).map((name) => [name, null] as const);
      const values = { ...Object.fromEntries(emptied), ...(await firstValues(model, parameters)) };
      for (const [name, value] of Object.entries(values)) view?.form?.draft.set(name, value);
    }),
  },
  notify: {
    label: () => t('Notify'),
    run: always(({ parameters = {} }) =>
      toast(
        textOf(parameters.message),
        among(parameters.level, 'success', 'warning', 'error') ?? 'info',
      ),
    ),
  },
};
