import langspell from 'langspell/vite'

export default {plugins: [langspell()]}
