import { expect, test } from './support.ts'

test('edit a protomatrix, find its threshold, lift, simulate, compare and export', async ({
  app,
  page,
}) => {
  await app.newProject()
  await app.go('Protomatrix editor')
  await expect(page.getByText('4/81')).toBeVisible()
  await app.inspect('proto-editor')
  await app.fill({ 'Row 1, column 9': 0 })
  await expect(page.getByRole('alert')).toContainText(
    'Row 1 has weight 3, but a Hadamard check needs a weight from 5 to 14',
  )
  await app.fill({ 'Row 1, column 9': 3, 'Puncture column 8': true })
  await expect(page.getByText('4/80')).toBeVisible()
  await app.button('Save and find threshold').click()
  await app.run('Find threshold', { Samples: 1000, 'Independent runs': 2 })
  await expect(app.result.getByRole('definition').first()).toHaveText(/^-1\.[23]/)
  await app.inspect('pexit')
  await page.getByLabel('Each column').check()
  await app.inspect('pexit-columns')

  await page.getByRole('link', { name: 'Lift it to a code' }).click()
  await app.fill({ 'First factor, z1': 2 })
  await expect(page.getByRole('alert')).toContainText('z1 must be at least 3')
  await app.run('Lift', { 'First factor, z1': 4, 'Second factor, z2': 32 })
  await app.result.getByRole('link', { name: 'Simulate' }).click()
  await app.run('Simulate', { 'Most frames': 60, 'Frame errors': 10 })
  await expect(page.getByRole('heading', { name: 'BER against iteration' })).toBeVisible()
  await app.inspect('hadamard-sweep')
  expect((await app.download('AFF3CT')).text).toMatch(/^44 28 32\n/)
  await app.tab('Overview')
  await app.inspect('hadamard-overview')

  await app.compareAll()
  await expect(page.getByRole('table', { name: 'Candidates' })).toContainText('Threshold, dB')
  expect((await app.download('pgfplots')).text).toContain('\\addplot')
})

test('paste an ordinary protomatrix, try puncturing, and search with a live leaderboard', async ({
  app,
  page,
}) => {
  await app.newProject()
  await app.go('Protomatrix editor')
  await app.fill({ 'Hadamard checks': false })
  await app.paste('[0 0 1 0 2; 1 1 0 1 3; 1 2 0 2 1]')
  await expect(page.getByText('2/5 = 0.4')).toBeVisible()
  await app.button('Save').click()
  await app.tab('Try puncturing')
  await app.run('Try puncturing')
  await expect(app.result.getByRole('row').last()).toContainText('0.62')

  await app.go('Search protographs')
  await app.fill({ 'Hadamard checks': false })
  await app.button('Sizes for a rate').click()
  await app.button('Use').first().click()
  await expect(page.getByLabel('Columns', { exact: true })).toHaveValue('4')
  await app.run('Search', { Seconds: 1 })
  await expect(page.getByRole('table', { name: 'Leaderboard' }).getByRole('row')).toHaveCount(5)
  await app.inspect('proto-search')
})
