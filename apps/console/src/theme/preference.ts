import { ref, watch, type Ref } from 'vue';

/** A choice that this browser remembers. Anything stored that is no longer offered counts as none. */
export function preference<Choice extends string>(
  name: string,
  choices: readonly Choice[],
  usual: Choice,
): Ref<Choice> {
  const stored = readStored(name);
  const choice = ref(choices.find((each) => each === stored) ?? usual) as Ref<Choice>;
  watch(choice, (value) => store(name, value));
  return choice;
}

// A browser can refuse storage, and the console then just forgets.
export function readStored(name: string): string | null {
  try {
    return localStorage.getItem(`orrery.v1.${name}`);
  } catch {
    return null;
  }
}

export function store(name: string, value: string): void {
  try {
    localStorage.setItem(`orrery.v1.${name}`, value);
  } catch {
    return;
  }
}
