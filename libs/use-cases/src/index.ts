export {
  containing,
  itemsOf,
  optionalPaging,
  type Page,
  pageOf,
  paging,
  sliceOf,
  wholePage,
} from './pages.js';
export { type Presenter, presenter, wrappedIn } from './presenter.js';
export {
  anyone,
  type Context,
  parseUseCaseInput,
  type UseCase,
  useCasesFor,
  type WhenGone,
} from './use-case.js';
