import { useResizeObserver } from '@vueuse/core'
import { DataZoomInsideComponent, TooltipComponent } from 'echarts/components'
import { init, use, type ECharts } from 'echarts/core'
import { onBeforeUnmount, onMounted, ref, watch, type ShallowRef } from 'vue'
import { plotInk, plotOption } from '../../src-main/contract/plot-option.ts'
import type { Plot, PlotPoint } from '../../src-main/contract/plot.ts'
import { theme } from '../state/theme.ts'

use([TooltipComponent, DataZoomInsideComponent])

const ZOOM_STEP = 0.7

function numberText(value: number): string {
  const plain = value === 0 || (Math.abs(value) >= 0.01 && Math.abs(value) < 1e7)
  return plain ? String(Number(value.toPrecision(5))) : value.toExponential(2)
}

/** Built from elements, so that a series' name is never read as markup. */
function hoverBox({ x, y }: Plot, name: string, point: PlotPoint): HTMLElement {
  const lines = [
    `${x.label}: ${numberText(point.x)}`,
    `${y.label}: ${point.upperBound ? 'below ' : ''}${numberText(point.y)}`,
    point.interval && `95% interval: ${point.interval.map(numberText).join(' to ')}`,
    point.detail,
  ]
  const element = (tag: string, textContent: string) =>
    Object.assign(document.createElement(tag), { textContent })
  const box = document.createElement('div')
  box.append(
    element('strong', name),
    ...lines.flatMap((line) => (line ? [element('div', line)] : [])),
  )
  return box
}

/** Draws a plot into an element, with hover values and zoom, and follows both as they change. */
export function usePlotChart(element: Readonly<ShallowRef<HTMLElement | null>>, plot: () => Plot) {
  const zoomed = ref(false)
  let chart: ECharts | undefined

  function draw(): void {
    const { paper, text, line } = plotInk(theme.value)
    const zoom = { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl' }
    const tooltip = {
      confine: true,
      backgroundColor: paper,
      borderColor: line,
      textStyle: { color: text, fontSize: 12 },
      formatter: ({ seriesName, data }: { seriesName: string; data: { point: PlotPoint } }) =>
        hoverBox(plot(), seriesName, data.point),
    }
    const dataZoom = [
      { ...zoom, xAxisIndex: 0 },
      { ...zoom, yAxisIndex: 0 },
    ]
    chart?.setOption(
      { ...plotOption(plot(), theme.value), tooltip, dataZoom },
      { replaceMerge: 'series' },
    )
  }

  const windows = () => chart?.getOption().dataZoom as { start: number; end: number }[]

  /** Scales both axes about the middle of the view. Infinity shows everything. */
  function scaleView(factor: number): void {
    const batch = windows().map(({ start, end }, dataZoomIndex) => {
      const [middle, half] = [(start + end) / 2, ((end - start) / 2) * factor]
      return { dataZoomIndex, start: Math.max(0, middle - half), end: Math.min(100, middle + half) }
    })
    chart?.dispatchAction({ type: 'dataZoom', batch })
  }

  onMounted(() => {
    chart = init(element.value, null, { renderer: 'svg' })
    chart.on('datazoom', () => {
      zoomed.value = windows().some(({ start, end }) => end - start < 100)
    })
    // The chart would take every turn of the wheel, and the page could not scroll past it.
    const keepFromChart = (event: Event) => (event as WheelEvent).ctrlKey || event.stopPropagation()
    for (const name of ['wheel', 'mousewheel']) {
      element.value?.addEventListener(name, keepFromChart, { capture: true, passive: true })
    }
    draw()
  })
  watch([plot, theme], draw)
  useResizeObserver(element, () => chart?.resize())
  onBeforeUnmount(() => {
    chart?.dispose()
    chart = undefined
  })

  return {
    zoomed,
    zoomIn: () => scaleView(ZOOM_STEP),
    zoomOut: () => scaleView(1 / ZOOM_STEP),
    resetZoom: () => scaleView(Infinity),
  }
}
