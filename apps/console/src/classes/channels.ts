import { getCurrentScope, onScopeDispose } from 'vue';

/** Carries values between widgets that do not know each other. */
export class Channel<Value> {
  private readonly listeners = new Set<(value: Value) => void>();

  publish(value: Value): void {
    for (const listener of [...this.listeners]) listener(value);
  }

  /** Gives a function that ends it. Made while a widget is set up or in a hook, it ends with the widget. */
  subscribe(listener: (value: Value) => void): () => void {
    const own = (value: Value): void => listener(value);
    const end = (): void => void this.listeners.delete(own);
    this.listeners.add(own);
    if (getCurrentScope()) onScopeDispose(end);
    return end;
  }
}

/** A channel that gives a new subscriber its last value at once. */
export class ReplayChannel<Value> extends Channel<Value> {
  private last: { value: Value } | undefined;

  override publish(value: Value): void {
    this.last = { value };
    super.publish(value);
  }

  override subscribe(listener: (value: Value) => void): () => void {
    const end = super.subscribe(listener);
    if (this.last) listener(this.last.value);
    return end;
  }
}
