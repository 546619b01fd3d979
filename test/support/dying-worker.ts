/** The real worker, except that its thread ends on any part with seed 13. */
import perform from '../../src-workers/tasks.ts'

export default (order) => (order.input?.seed === 13 ? process.exit(1) : perform(order))
