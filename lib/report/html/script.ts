/** Runs in the page. It hides, shows and opens what is already there, and the only markup that it writes is the page's own. */
export const SCRIPT = `
const MOST_OPENED = 100
const byId = (id) => document.getElementById(id)
const all = (selector, root = document) => [...root.querySelectorAll(selector)]
const count = (number, noun) => number.toLocaleString('en') + ' ' + noun + (number === 1 ? '' : 's')
const plain = (markup) =>
  markup.replace(/<[^>]*>/g, ' ').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&quot;', '"').replaceAll('&amp;', '&')
let files
let words = []
let rule

function unpack(element) {
  const packed = element.querySelector(':scope > noscript')
  if (packed) packed.outerHTML = packed.textContent
  return packed
}

/** The text of each fault is taken from the markup, so that only the files that are opened need unpacking. */
function index(element) {
  const title = element.querySelector('code').textContent
  const markup = element.querySelector(':scope > noscript')?.textContent ?? element.innerHTML
  const faults = markup.split('<div class="fault ').slice(1).map((part) => part.slice(0, part.indexOf('\\n')))
  const entries = (faults.length ? faults : [markup]).map((part) => ({
    rule: /href="#rule(\\d+)"/.exec(part)?.[1],
    text: (title + ' ' + plain(faults.length ? part.replace(/^\\w+" data-path=/, '') : part)).toLowerCase(),
  }))
  return { element, entries, hasFaults: faults.length > 0 }
}

const matches = (entry) => (rule ?? entry.rule) === entry.rule && words.every((word) => entry.text.includes(word))
const isFiltered = () => words.length > 0 || rule !== undefined

/** Shows the faults of a file that match, and opens the way to the first few. */
function narrow({ element, entries }, room) {
  const [shown, opened] = [new Set(), new Set()]
  all('.fault', element).forEach((node, at) => {
    node.hidden = !matches(entries[at])
    if (node.hidden) return
    const opens = room-- > 0
    for (let above = node; above !== element; above = above.parentNode) {
      shown.add(above)
      if (opens) opened.add(above)
    }
  })
  for (const node of all('.object', element)) {
    node.wasOpen ??= node.open
    node.hidden = !shown.has(node)
    node.open = isFiltered() ? opened.has(node) : node.wasOpen
  }
}

function filter() {
  files ??= new Map(all('.file').map((element) => [element, index(element)]))
  words = byId('filter').value.toLowerCase().split(' ').filter(Boolean)
  const statuses = all(':checked', byId('controls')).map((box) => box.value)
  let [shownFaults, shownFiles] = [0, 0]
  for (const [element, file] of files) {
    const found = statuses.includes(element.dataset.status) ? file.entries.filter(matches).length : 0
    element.hidden = found === 0
    if (found > 0) shownFiles++
    if (!file.hasFaults) continue
    element.wasOpen ??= element.open
    element.open = isFiltered() ? found > 0 && shownFaults < MOST_OPENED : element.wasOpen
    if (element.open) unpack(element)
    narrow(file, MOST_OPENED - shownFaults)
    shownFaults += found
  }
  for (const batch of all('.batch')) batch.hidden = !batch.querySelector('.file:not([hidden])')
  document.body.classList.toggle('filtered', isFiltered())
  const of = rule === undefined ? '' : ' for ' + byId('rule' + rule).querySelector('code').textContent
  byId('matches').value = isFiltered() ? count(shownFaults, 'fault') + ' in ' + count(shownFiles, 'file') + of : ''
  byId('all').hidden = !isFiltered()
}

function showOnly(number) {
  rule = number
  byId('filter').value = ''
  filter()
}

let pending
byId('controls').hidden = false
byId('controls').addEventListener('input', () => {
  clearTimeout(pending)
  pending = setTimeout(filter, 120)
})
byId('all').addEventListener('click', () => showOnly(undefined))
byId('files').addEventListener('toggle', ({ target }) => {
  if (target.open && unpack(target) && files) narrow(files.get(target), MOST_OPENED)
}, true)
byId('rules')?.addEventListener('click', ({ target }) => {
  if (target.dataset.rule) return showOnly(target.dataset.rule)
  const file = target.hash && byId(target.hash.slice(1))
  if (file?.hidden) showOnly(undefined)
  if (file) file.open = true
})
`
