import { FieldWidget, Reactive } from 'orrery/console';
import MeterBar from './MeterBar.vue';

/** `<field data="reimbursed" widget="meter" of="budget">` shows one amount as a share of another. */
export class MeterWidget extends FieldWidget<string> {
  readonly component = MeterBar;

  @Reactive()
  get percent(): number {
    const whole = Number(this.record[String(this.props.of)]);
    return whole > 0 ? Math.round((Number(this.value) / whole) * 100) : 0;
  }
}
