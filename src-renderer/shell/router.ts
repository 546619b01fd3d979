import { createRouter, createWebHashHistory } from 'vue-router'
import ComparePage from '../features/compare/ComparePage.vue'
import ResultPage from '../features/jobs/ResultPage.vue'
import ResultsPage from '../features/jobs/ResultsPage.vue'
import ItemPage from '../features/library/ItemPage.vue'
import LibraryPage from '../features/library/LibraryPage.vue'
import ToolPage from './ToolPage.vue'

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/library', component: LibraryPage },
    { path: '/item/:id/:tab?', component: ItemPage, props: true },
    { path: '/results', component: ResultsPage },
    { path: '/result/:id', component: ResultPage, props: true },
    { path: '/compare/:id?', component: ComparePage, props: true },
    { path: '/tool/:id', component: ToolPage, props: true },
    { path: '/:rest(.*)*', redirect: { path: '/library' } },
  ],
})
