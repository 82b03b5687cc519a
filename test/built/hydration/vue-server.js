import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './src/App.vue';

process.stdout.write(await renderToString(createSSRApp(App)));
