import { itemsAt } from '../api/pages.js';
import { loadModel } from '../api/models.js';
import { idOf, labelOf, type Values } from '../views/values.js';
import type { Task } from './workflows.js';

/** So many ids fit in a URL. */
const IDS_AT_ONCE = 200;

/** Gives a function that names a task's record. One that the user may not read is named by its id. */
export async function loadSubjects(tasks: readonly Task[]): Promise<(task: Task) => string> {
  const labels = new Map<string, string>();
  async function load(name: string): Promise<void> {
    const model = await loadModel(name);
    const ids = tasks.flatMap((task) => (task.model === name && task.recordId) || []);
    while (ids.length > 0) {
      const filter = `id=in=(${ids.splice(0, IDS_AT_ONCE).join()})`;
      const query = { filter, fields: model.labelField, limit: IDS_AT_ONCE };
      for (const record of await itemsAt<Values>(`/api/records/${name}`, query))
        labels.set(`${name} ${idOf(record)}`, labelOf(model, record));
    }
  }
  await Promise.allSettled([...new Set(tasks.flatMap(({ model }) => model ?? []))].map(load));
  return ({ model, recordId }) =>
    recordId === null ? '' : (labels.get(`${model ?? ''} ${recordId}`) ?? `#${recordId}`);
}
