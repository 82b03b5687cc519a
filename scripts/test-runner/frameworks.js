// React is CommonJS and Vue wants build flags, so the adapters' tests are served as bundles.
import { build } from 'esbuild';

export const frameworksPlugin = () => ({
  name: 'x-frameworks',
  async serve({ path }) {
    if (!/^\/test\/(react|vue|angular)\/[\w-]+\.test\.ts$/.test(path)) return undefined;
    const { outputFiles } = await build({
      entryPoints: [`.${path}`],
      bundle: true,
      format: 'esm',
      write: false,
      tsconfig: 'tsconfig.json',
      external: ['@open-wc/testing', '@web/test-runner-commands'],
      alias: { vue: 'vue/dist/vue.esm-browser.js' },
      define: { 'process.env.NODE_ENV': '"development"' },
    });
    return { body: outputFiles[0].text, type: 'js' };
  },
});
