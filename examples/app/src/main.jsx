import {useState} from 'react'
import {createRoot} from 'react-dom/client'
import de from './locales/de.json'
import en from './locales/en.json'

const messages = {en, de}

function Basket() {
  const [lang, setLang] = useState('en')
  const [loaves, setLoaves] = useState(1)
  const t = (key) => messages[lang][key].replace('{count}', loaves)
  return (
    <main>
      <h1 lang={lang}>{t('title')}</h1>
      <p lang={lang}>{t('loaves')}</p>
      <button type="button" lang={lang} onClick={() => setLoaves(loaves + 1)}>
        {t('add')}
      </button>
      <p>{loaves > 3 ? 'Large orders come in a seperate box.' : 'We bake every morning.'}</p>
      <button type="button" onClick={() => setLang(lang === 'en' ? 'de' : 'en')}>
        Change the language
      </button>
    </main>
  )
}

createRoot(document.getElementById('root')).render(<Basket />)
