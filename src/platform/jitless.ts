import { config } from "zod";

// zod probes for `eval`, which an extension's security policy reports as a violation.
// Import this before any module that creates a schema.
config({ jitless: true });
