import { createSSRApp } from 'vue';
import App from './src/App.vue';
import './src/style.css';

createSSRApp(App).mount('#app');
