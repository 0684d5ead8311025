import fc from "fast-check";

// A property test that fails must fail again on the next run.
fc.configureGlobal({ seed: Number(process.env.WINNOW_SEED ?? 20_261), numRuns: 200 });
