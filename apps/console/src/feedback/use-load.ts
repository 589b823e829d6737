import { shallowReactive, watch, type WatchSource } from 'vue';

export interface Load<Data> {
  /** The latest answer. It stays while the next one is on its way. */
  readonly data: Data | undefined;
  readonly error: unknown;
  readonly loading: boolean;
  /** Whether any attempt has succeeded. */
  readonly ready: boolean;
  /** Never rejects. A quiet reload shows neither progress nor its failure. */
  readonly reload: (options?: { quiet?: boolean }) => Promise<void>;
}

/** Loads now, and again when `source` changes. An answer that a later request overtook is dropped. */
export function useLoad<Data>(
  fetch: (options: { quiet: boolean }) => Promise<Data>,
  source?: WatchSource,
): Load<Data> {
  let latest = 0;
  const load = shallowReactive<{ -readonly [Key in keyof Load<Data>]: Load<Data>[Key] }>({
    data: undefined,
    error: undefined,
    loading: false,
    ready: false,
    async reload({ quiet = false } = {}): Promise<void> {
      const attempt = ++latest;
      load.loading ||= !quiet;
      const outcome = await fetch({ quiet }).then(
        (data) => ({ data, error: undefined, ready: true }),
        (error: unknown) => (quiet && !load.loading ? {} : { error }),
      );
      if (attempt === latest) Object.assign(load, outcome, { loading: false });
    },
  });
  if (source) watch(source, () => void load.reload());
  void load.reload();
  return load;
}
