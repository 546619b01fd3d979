import { computed, reactive } from 'vue'

/** The fewest columns that zooming in leaves in view. */
const LEAST_COLUMNS = 24

/** The part of a matrix that is in view. It always lies within the matrix. */
export function useMatrixViewport(rows: number, columns: number) {
  const state = reactive({ zoom: 1, top: 0, left: 0 })
  const limited = (value: number, least: number, most: number) =>
    Math.min(Math.max(least, most), Math.max(least, value))
  const view = computed(() => ({
    top: Math.floor(state.top),
    left: Math.floor(state.left),
    rows: Math.ceil(rows / state.zoom),
    columns: Math.ceil(columns / state.zoom),
  }))

  /** Moves by fractions of the view. */
  function pan(across: number, down: number): void {
    state.left = limited(
      state.left + (across * columns) / state.zoom,
      0,
      columns - view.value.columns,
    )
    state.top = limited(state.top + (down * rows) / state.zoom, 0, rows - view.value.rows)
  }

  /** The point at these fractions of the view stays where it is. */
  function zoomBy(factor: number, across = 0.5, down = 0.5): void {
    const before = state.zoom
    state.zoom = limited(before * factor, 1, columns / LEAST_COLUMNS)
    const gained = state.zoom / before - 1
    pan(across * gained, down * gained)
  }

  return { view, pan, zoomBy, zoomed: computed(() => state.zoom > 1) }
}
