import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need a browser or outside tools, and have their own scripts.
    exclude: ['test/workbench/**', 'test/outside/**'],
    setupFiles: ['test/support/seed.ts'],
    // Vitest would leave one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
