import { listExamples } from '../../src-main/service/examples.ts'
import { expect, test } from './support.ts'

for (const { id, title } of listExamples()) {
  test(`from the welcome screen to an exported comparison: ${title}`, async ({ app, page }) => {
    if (id === 'patterns') await app.inspect('welcome')
    await page.getByRole('button', { name: title }).click()
    await expect(page.getByRole('table').getByRole('row').nth(2)).toBeVisible()
    await app.inspect(`example-${id}`)
    expect((await app.download('HTML report')).text).toContain('<svg')
  })
}
