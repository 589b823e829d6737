import { askFor } from '../feedback/ask-for.js';
import { t } from '../i18n/i18n.js';
import { textOf } from '../views/values.js';

/** Gives a name that is not taken yet, or nothing when the user gives up. */
export async function askName(
  title: string,
  taken: readonly string[],
  current?: string,
): Promise<string | undefined> {
  let name: string | undefined;
  const fields = {
    name: {
      type: 'string',
      label: t('Name'),
      required: true,
      description: t('Letters and digits, starting with a letter'),
    },
  } as const;
  await askFor({
    title,
    label: 'Confirm',
    fields,
    given: { name: current },
    send(input) {
      const given = textOf(input.name).trim();
      const isTaken =
        given !== current && taken.some((other) => other.toLowerCase() === given.toLowerCase());
      if (isTaken || !/^[A-Za-z]\w*$/.test(given))
        return Promise.reject(
          new Error(isTaken ? t('This name is taken') : fields.name.description),
        );
      name = given;
      return Promise.resolve();
    },
  });
  return name;
}
