import { config } from 'zod';

// The page's content policy forbids `eval`, and reports even zod's test for it.
config({ jitless: true });
