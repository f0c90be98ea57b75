/** `npm test` sets this, and says so in its report. Every other way to run the tests does all the work. */
export const isShortRun = Boolean(process.env.ISY_TEST_SHORT);

/** How many cases a slow property tries. Seeds are fixed, so a short run tries the first fifth of the same cases. */
export const runs = (full: number) => (isShortRun ? Math.ceil(full / 5) : full);
