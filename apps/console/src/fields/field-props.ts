import type { FieldDescription, ViewNode } from '@orrery/model/views';
import type { Values } from '../views/values.js';

/** Attributes for the element that takes the focus, which tie it to its label and its messages. */
export interface ControlAttributes {
  readonly id?: string;
  readonly name?: string;
  readonly 'aria-label': string;
  readonly 'aria-describedby'?: string;
  readonly 'aria-invalid'?: boolean;
  readonly 'aria-required'?: boolean;
}

/** What a field widget gets, beside the attributes of its `<field>`. It declares those that it uses. */
export interface FieldProps<Value = unknown> {
  /** As the API gives it. That of a relation is the record, or the records. */
  value: Value | null;
  field: FieldDescription;
  record: Values;
  node: ViewNode;
  readonly: boolean;
  invalid: boolean;
  control: ControlAttributes;
  change: (value: unknown) => void;
  focus: () => void;
  blur: () => void;
}
