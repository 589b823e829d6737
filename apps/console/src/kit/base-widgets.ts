import type { FieldDescription, ViewNode } from '@orrery/model/views';
import type { Component } from 'vue';
import { Method, Reactive } from '../classes/decorators.js';
import { Widget } from '../classes/widget.js';
import type { FieldProps } from '../fields/field-props.js';
import EnumInput from '../fields/inputs/EnumInput.vue';
import RelationInput from '../fields/inputs/RelationInput.vue';
import TextInput from '../fields/inputs/TextInput.vue';
import FormElement from '../forms/FormElement.vue';
import GalleryElement from '../lists/GalleryElement.vue';
import TableElement from '../lists/TableElement.vue';
import { useEmit } from '../render/events.js';
import { useForm, useList, useView } from '../render/scopes.js';
import type { Values } from '../views/values.js';

/** Draws a `<field>`. Override a member to change what the component gets, or what it reports. */
export abstract class FieldWidget<Value = unknown> extends Widget<FieldProps<Value>> {
  get field(): FieldDescription {
    return this.props.field;
  }

  get record(): Values {
    return this.props.record;
  }

  @Reactive()
  get value(): Value | null {
    return this.props.value;
  }

  @Method()
  change(value: Value | null): void {
    this.props.change(value);
  }

  @Method()
  focus(): void {
    this.props.focus();
  }

  @Method()
  blur(): void {
    this.props.blur();
  }
}

/** The built-in input of texts, numbers, dates and JSON. */
export class TextFieldWidget<Value = string> extends FieldWidget<Value> {
  readonly component: Component = TextInput;
}

export class EnumFieldWidget extends FieldWidget<string | string[]> {
  readonly component: Component = EnumInput;
}

export class RelationFieldWidget extends FieldWidget<Values | Values[]> {
  readonly component: Component = RelationInput;
}

/** Draws an `<element>` or a `<pack>` of a view. */
export abstract class ElementWidget extends Widget<{ node: ViewNode }> {
  readonly view = useView();
  readonly emit = useEmit();
}

export class TableWidget extends ElementWidget {
  readonly component: Component = TableElement;
  readonly list = useList();

  @Reactive()
  get rows(): readonly Values[] {
    return this.list.rows;
  }
}

export class GalleryWidget extends TableWidget {
  override readonly component: Component = GalleryElement;
}

export class FormWidget extends ElementWidget {
  readonly component: Component = FormElement;
  readonly form = useForm();
}
