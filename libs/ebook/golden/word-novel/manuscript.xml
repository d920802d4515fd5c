<w:p><w:pPr><w:pStyle w:val="Title"/></w:pPr><w:r><w:t>The Lamp Room</w:t></w:r></w:p>
<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:r><w:t>by Maren Holt</w:t></w:r></w:p>
<w:p><w:pPr><w:pageBreakBefore/><w:jc w:val="center"/></w:pPr><w:r><w:t>For the keepers</w:t></w:r></w:p>
<w:p><w:pPr><w:pageBreakBefore/><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>Chapter One: Oil</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">There were ninety steps, and she had carried a can up </w:t></w:r><w:r><w:rPr><w:i/></w:rPr><w:t>every one</w:t></w:r><w:r><w:t xml:space="preserve"> of them since she was twelve years old.</w:t></w:r></w:p>
<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:r><w:t>#</w:t></w:r></w:p>
<w:p><w:r><w:t>"It's the wick," her father said, without turning round from the window.</w:t></w:r></w:p>
<w:p><w:pPr><w:pageBreakBefore/><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>Chapter Two: Glass</w:t></w:r></w:p>
<w:p><w:r><w:t>The lens came from France in nine crates, and one of them had been dropped on the way.</w:t></w:r></w:p>
<w:p><w:pPr><w:pageBreakBefore/><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>About the Author</w:t></w:r></w:p>
<w:p><w:r><w:t>She lives by the sea.</w:t></w:r></w:p>
