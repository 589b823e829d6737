import { keepFiles, type FileReference } from '@orrery/contracts';
import { isJsonObject } from '@orrery/documents';
import { InvalidValue, type Model } from '@orrery/model';
import type { RecordDraft } from '../validation/record-draft.js';
import type { Work } from '../work.js';
import { fileFields, showsFileTo } from './file-uses.js';

/** Puts the upload's own name, size and type in each written `file` value. */
export async function attachFiles(
  work: Work,
  model: Model,
  drafts: readonly RecordDraft[],
): Promise<void> {
  const written = fileFields(model).flatMap((field) =>
    drafts.flatMap((draft) => {
      const value = draft.changed.has(field.name) ? draft.record[field.name] : null;
      return isJsonObject(value) ? [{ draft, field, id: String(value.id) }] : [];
    }),
  );
  if (written.length === 0) return;

  const files = await usableFiles(work, [...new Set(written.map(({ id }) => id))]);
  for (const { draft, field, id } of written) {
    draft.set(field, () => {
      const file = files.get(id);
      if (file) return file;
      throw new InvalidValue('format', 'There is no such file. Upload it first');
    });
  }
}

/** Attaching a file makes it readable, so it must be one that the caller could read already. */
async function usableFiles(work: Work, ids: string[]): Promise<Map<string, FileReference>> {
  const { identity, policy } = work.caller;
  const uploads = await work.context.calls.make(keepFiles, { tenant: identity.tenant, ids });
  const usable = new Map<string, FileReference>();
  for (const { file, owner } of uploads) {
    if (policy.unrestricted || owner === identity.id || (await showsFileTo(work, file.id)))
      usable.set(file.id, file);
  }
  return usable;
}
