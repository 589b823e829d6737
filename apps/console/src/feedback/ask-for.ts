import type { FieldDescription } from '@orrery/model/views';
import ActionForm from '../actions/ActionForm.vue';
import type { Values } from '../views/values.js';
import { openOverlay } from './overlays.js';

export interface Question {
  readonly title: string;
  /** Of the button. */
  readonly label: string;
  readonly fields: Readonly<Record<string, FieldDescription>>;
  readonly given?: Values;
  /** The dialog stays open, with the mistakes on their fields, for as long as this rejects. */
  readonly send: (input: Values) => Promise<unknown>;
}

/** Asks for some values in a dialog. Gives whether they were taken. */
export async function askFor({
  title,
  label,
  fields,
  given = {},
  send,
}: Question): Promise<boolean> {
  const action = { type: 'server', context: 'contextFree', label, input: { fields, rules: [] } };
  return (
    (await openOverlay({ title, component: ActionForm, props: { action, given, send } })) === true
  );
}
