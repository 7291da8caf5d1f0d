// The script of the HTML report.
import {startFilters} from './report/filters.ts'
import {startTickedWords} from './report/ticked-words.ts'

startFilters()
startTickedWords()
