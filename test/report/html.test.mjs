import { existsSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import t from 'tap'
import { formatReport } from '../../dist/index.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { archive, AWKWARD_SHOWN, awkwardReport, fault, report, tooHigh, unopened } from './samples.mjs'

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync)

t.test(
  'the page in a browser',
  { skip: !executablePath && 'no Chromium on PATH', timeout: 300_000 },
  async (t) => {
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
    t.teardown(() => browser.close())
    const path = join(scratchFolder(), 'report.html')

    async function open(reports, settings) {
      writeFileSync(path, formatReport(reports, { format: 'html', schemaName: '<i>schema.json' }))
      const page = await browser.newPage(settings)
      const incidents = []
      page.on('pageerror', (error) => incidents.push(error.message))
      page.on('request', (request) => request.isNavigationRequest() || incidents.push(request.url()))
      await page.goto(pathToFileURL(path).href)
      return { page, incidents }
    }

    const visible = (page, selector) =>
      page.$$eval(selector, (all) =>
        all.filter((node) => node.checkVisibility()).map((node) => node.textContent),
      )

    async function filter(page, words, matches) {
      await page.fill('#filter', words)
      await page.waitForFunction((text) => document.getElementById('matches').value === text, matches)
    }

    const few = [
      report('good.h5'),
      report('bad.h5', [tooHigh(1), fault('/time', 'sorted', 'out of order')]),
      unopened('empty.h5', 'the file is empty'),
    ]

    await t.test('has a summary on top, and expected beside found, even with scripts off', async (t) => {
      const { page } = await open(few, { javaScriptEnabled: false })
      const box = (selector) => page.locator(selector).boundingBox()
      t.equal(
        await page.textContent('#summary'),
        '3 files: 1 valid, 1 invalid, 1 not fully checked (3 errors)',
      )
      t.ok((await box('header')).y < (await box('main')).y)
      t.strictSame([await page.textContent('.expected'), await page.textContent('.found')], ['350', '401'])
      t.equal((await box('.expected')).y, (await box('.found')).y)
    })

    await t.test('collapses and filters', async (t) => {
      const { page, incidents } = await open(few)
      t.strictSame(await visible(page, '.has-error > summary code'), ['sensor_1/readings', 'time'])
      await page.click('summary:has-text("sensor_1")')
      t.strictSame(await visible(page, '.fault b'), ['sorted'])
      await filter(page, 'BAD.h5 /sensor_1/read', '1 fault in 1 file')
      t.strictSame(await visible(page, '.fault b'), ['maximum'])
      await filter(page, 'is empty', '0 faults in 1 file')
      t.strictSame(await visible(page, '.status'), ['not fully checked'])
      await filter(page, '', '')
      await page.uncheck('[value=valid]')
      await page.waitForSelector('.file[data-status=valid]', { state: 'hidden' })
      t.strictSame(await visible(page, '.status'), ['invalid', 'not fully checked'])
      t.strictSame(incidents, [])
    })

    await t.test('opens with the rules, then the invalid files, and links each to the other', async (t) => {
      const many = Array.from({ length: 100 }, archive)
        .flat()
        .map((each, n) => ({ ...each, file: `${n}.nc` }))
      const { page, incidents } = await open(many)
      t.strictSame((await visible(page, '#rules td')).slice(0, 4), [
        '200',
        'lab/units error',
        '1.nc /tIt needs units (it has none)',
        'Add them.',
      ])
      t.equal((await page.content()).split('Add them.').length, 2, 'the remedy stands once')
      t.strictSame((await visible(page, '.file > summary code')).slice(0, 3), ['1.nc', '2.nc', '4.nc'])
      await page.click('#rules tr.warning a[href^="#file"]:not([data-rule])')
      await page.click('#file0 .fault a')
      t.match(await page.textContent(':target'), 'lab/title')
      await page.click('#rules tr:has-text("#/maximum") a[data-rule]')
      t.equal(await page.textContent('#matches'), '100 faults in 100 files for #/maximum')
      t.same(new Set(await visible(page, '.fault b')), new Set(['maximum']))
      await page.click('#all')
      await filter(page, '298.nc /u', '2 faults in 1 file')
      t.strictSame(incidents, [])
    })

    await t.test('shows 10,000 errors as one repeat, and finds one among them', async (t) => {
      const { page } = await open(
        report(
          'big.h5',
          Array.from({ length: 10_000 }, (_, n) => tooHigh(n)),
        ),
      )
      t.equal(await page.locator('.fault').count(), 10_000)
      t.strictSame((await visible(page, '.repeats td')).slice(0, 2), ['10,000', '/sensor_*/readings'])
      t.strictSame(await visible(page, '.fault'), [])
      await filter(page, 'sensor_9876/', '1 fault in 1 file')
      t.strictSame(await visible(page, '.found'), ['10276'])
      await filter(page, 'maximum', '10,000 faults in 1 file')
      t.equal((await visible(page, '.fault')).length, 100)
    })

    await t.test('shows a fault 5,000 groups deep', async (t) => {
      const { page } = await open(report('deep.h5', [fault('/g'.repeat(5000), 'type', 'not a group')]))
      t.strictSame(await visible(page, '.fault b'), ['type'])
    })

    await t.test('keeps text from a file as text', async (t) => {
      const { page, incidents } = await open(awkwardReport())
      t.equal(await page.title(), 'Validation against <i>schema.json')
      t.equal(await page.locator('img, i, main script').count(), 0)
      t.equal(await page.textContent('.file > summary code'), AWKWARD_SHOWN)
      t.equal(await page.textContent('.found'), AWKWARD_SHOWN)
      t.strictSame(incidents, [])
    })
  },
)
