<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>workbench</name>
  <message>
   <source>A section has over {most:,} different weighted pairs; round its weights</source>
   <translation>Una sección tiene más de {most:,} pares con peso distintos; redondee sus pesos</translation>
  </message>
  <message>
   <source>Trimming {name} needs over {most:,} states; simplify its regular expressions</source>
   <translation>Recortar {name} necesita más de {most:,} estados; simplifique sus expresiones regulares</translation>
  </message>
  <message>
   <source>git could not read the repository: {said}</source>
   <translation>git no pudo leer el repositorio: {said}</translation>
  </message>
  <message>
   <source>Give a git revision: a branch, a tag, a commit, or HEAD for the last commit.</source>
   <translation>Indique una revisión de git: una rama, una etiqueta, un commit o HEAD para el último commit.</translation>
  </message>
  <message>
   <source>This repository has no revision {revision}. Give a branch, a tag or a commit.</source>
   <translation>Este repositorio no tiene la revisión {revision}. Indique una rama, una etiqueta o un commit.</translation>
  </message>
  <message>
   <source>{name} is not in a git repository. Compare it with another file instead.</source>
   <translation>{name} no está en un repositorio git. Compárelo con otro archivo.</translation>
  </message>
  <message>
   <source>{name} is not in revision {revision}. Choose one in which it is committed.</source>
   <translation>{name} no está en la revisión {revision}. Elija una que lo contenga.</translation>
  </message>
  <message>
   <source>git is not installed. Install it, or compare with another file.</source>
   <translation>git no está instalado. Instálelo o compare con otro archivo.</translation>
  </message>
  <message>
   <source>git gave no answer in {seconds} seconds.</source>
   <translation>git no respondió en {seconds} segundos.</translation>
  </message>
  <message>
   <source>+{gained:,} −{lost:,} forms</source>
   <translation>+{gained:,} −{lost:,} formas</translation>
  </message>
  <message>
   <source>at least {forms}</source>
   <translation>al menos {forms}</translation>
  </message>
  <message>
   <source>no form changed</source>
   <translation>ninguna forma cambió</translation>
  </message>
  <message>
   <source>no change found before the search stopped</source>
   <translation>ningún cambio hasta detenerse la búsqueda</translation>
  </message>
  <message>
   <source>The example {word} was changed by another program; look at it again.</source>
   <translation>Otro programa cambió el ejemplo {word}; vuelva a revisarlo.</translation>
  </message>
  <message>
   <source>The examples were changed by another program, so this cannot be undone.</source>
   <translation>Otro programa cambió los ejemplos, así que no se puede deshacer.</translation>
  </message>
  <message>
   <source>{word} lacks {missing}, and should not be {unwanted}</source>
   <translation>A {word} le falta {missing} y le sobra {unwanted}</translation>
  </message>
  <message>
   <source>{word} must not be accepted, but is {unwanted}</source>
   <translation>{word} no debe aceptarse, pero es {unwanted}</translation>
  </message>
  <message>
   <source>{word} is unknown, but should be {missing}</source>
   <translation>{word} es desconocida, pero debería ser {missing}</translation>
  </message>
  <message>
   <source>{word} lacks {missing}</source>
   <translation>A {word} le falta {missing}</translation>
  </message>
  <message>
   <source>{word} should not be {unwanted}</source>
   <translation>{word} no debería ser {unwanted}</translation>
  </message>
  <message>
   <source>write word/analysis, or *form for one that must not be accepted</source>
   <translation>escriba palabra/análisis, o *forma si no debe aceptarse</translation>
  </message>
  <message>
   <source>These examples are in version {version} of the format; update Dix Workbench</source>
   <translation>Estos ejemplos están en la versión {version} del formato; actualice Dix Workbench</translation>
  </message>
  <message>
   <source>This line is not text in UTF-8; save the file as UTF-8</source>
   <translation>Esta línea no es texto en UTF-8; guarde el archivo como UTF-8</translation>
  </message>
  <message>
   <source>The line ends in a backslash; write \\ for the character</source>
   <translation>La línea acaba en una barra inversa; escriba \\ para ese carácter</translation>
  </message>
  <message>
   <source>The word holds a tag or a tab; {advice}</source>
   <translation>La palabra contiene una etiqueta o un tabulador; {advice}</translation>
  </message>
  <message>
   <source>The word is missing; {advice}</source>
   <translation>Falta la palabra; {advice}</translation>
  </message>
  <message>
   <source>An example cannot hold a line break or a control character</source>
   <translation>Un ejemplo no puede contener saltos de línea ni caracteres de control</translation>
  </message>
  <message>
   <source>This is not an example; {advice}</source>
   <translation>Esto no es un ejemplo; {advice}</translation>
  </message>
  <message>
   <source>An analysis is empty; remove the extra /</source>
   <translation>Hay un análisis vacío; quite la / que sobra</translation>
  </message>
  <message>
   <source>{analysis} is not an analysis; write a lemma and its tags, as in cat&lt;n&gt;&lt;pl&gt;</source>
   <translation>{analysis} no es un análisis; escriba un lema y sus etiquetas, como en gato&lt;n&gt;&lt;m&gt;&lt;pl&gt;</translation>
  </message>
  <message>
   <source>Silenced</source>
   <translation>Silenciados</translation>
  </message>
  <message>
   <source>{finding} (see line {line})</source>
   <translation>{finding} (vea la línea {line})</translation>
  </message>
  <message>
   <source>Error</source>
   <translation>Error</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>Aviso</translation>
  </message>
  <message>
   <source>Hint</source>
   <translation>Consejo</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>Quitar</translation>
  </message>
  <message>
   <source>Analyse only</source>
   <translation>Solo analizar</translation>
  </message>
  <message>
   <source>Broken XML</source>
   <translation>XML mal formado</translation>
  </message>
  <message>
   <source>Wrong encoding</source>
   <translation>Codificación errónea</translation>
  </message>
  <message>
   <source>Misplaced elements</source>
   <translation>Elementos fuera de lugar</translation>
  </message>
  <message>
   <source>Undefined paradigms</source>
   <translation>Paradigmas sin definir</translation>
  </message>
  <message>
   <source>Paradigms defined too late</source>
   <translation>Paradigmas definidos demasiado tarde</translation>
  </message>
  <message>
   <source>Undefined tags</source>
   <translation>Etiquetas sin definir</translation>
  </message>
  <message>
   <source>Empty input sides</source>
   <translation>Lados de entrada vacíos</translation>
  </message>
  <message>
   <source>Sides that start with a space</source>
   <translation>Lados que empiezan por un espacio</translation>
  </message>
  <message>
   <source>Bad regular expressions</source>
   <translation>Expresiones regulares erróneas</translation>
  </message>
  <message>
   <source>Cycles that read nothing</source>
   <translation>Ciclos que no leen nada</translation>
  </message>
  <message>
   <source>Too large to compile</source>
   <translation>Demasiado grande para compilar</translation>
  </message>
  <message>
   <source>Refused by lt-comp</source>
   <translation>Rechazado por lt-comp</translation>
  </message>
  <message>
   <source>Compiled differently by lt-comp</source>
   <translation>Compilado de otro modo por lt-comp</translation>
  </message>
  <message>
   <source>Weights that lt-comp gets wrong</source>
   <translation>Pesos que lt-comp altera</translation>
  </message>
  <message>
   <source>Missing cells</source>
   <translation>Celdas que faltan</translation>
  </message>
  <message>
   <source>Two forms for one analysis</source>
   <translation>Dos formas para un análisis</translation>
  </message>
  <message>
   <source>Endings left on the stem</source>
   <translation>Terminaciones que quedan en la raíz</translation>
  </message>
  <message>
   <source>Lemmas not produced</source>
   <translation>Lemas que no se producen</translation>
  </message>
  <message>
   <source>Doubtful attribute values</source>
   <translation>Valores de atributo dudosos</translation>
  </message>
  <message>
   <source>Entries that give no form</source>
   <translation>Entradas que no dan ninguna forma</translation>
  </message>
  <message>
   <source>Decomposed letters</source>
   <translation>Letras descompuestas</translation>
  </message>
  <message>
   <source>Invisible characters</source>
   <translation>Caracteres invisibles</translation>
  </message>
  <message>
   <source>Letters of another script</source>
   <translation>Letras de otra escritura</translation>
  </message>
  <message>
   <source>Missing from the alphabet</source>
   <translation>Ausentes del alfabeto</translation>
  </message>
  <message>
   <source>Paradigms defined twice</source>
   <translation>Paradigmas definidos dos veces</translation>
  </message>
  <message>
   <source>Repeated rows</source>
   <translation>Filas repetidas</translation>
  </message>
  <message>
   <source>Repeated entries</source>
   <translation>Entradas repetidas</translation>
  </message>
  <message>
   <source>Odd tag order</source>
   <translation>Etiquetas en orden inusual</translation>
  </message>
  <message>
   <source>Analysed but never generated</source>
   <translation>Se analiza pero nunca se genera</translation>
  </message>
  <message>
   <source>Identical paradigms</source>
   <translation>Paradigmas idénticos</translation>
  </message>
  <message>
   <source>Unused paradigms</source>
   <translation>Paradigmas sin usar</translation>
  </message>
  <message>
   <source>Unused tags</source>
   <translation>Etiquetas sin usar</translation>
  </message>
  <message>
   <source>{first} and {rest:,} more</source>
   <translation>{first} y {rest:,} más</translation>
  </message>
  <message>
   <source>The dictionary has changed and is being checked again; try once more</source>
   <translation>El diccionario ha cambiado y se está comprobando de nuevo; vuelva a intentarlo</translation>
  </message>
  <message>
   <source>Paradigm {name} is not closed; mend it on the Source page first</source>
   <translation>El paradigma {name} no está cerrado; corríjalo primero en la página Código</translation>
  </message>
  <message>
   <source>No form for {cells}; {like:,} like paradigms have them</source>
   <translation>No hay forma para {cells}; {like:,} paradigmas parecidos las tienen</translation>
  </message>
  <message>
   <source>No form for {cell}; {like:,} like paradigms have one</source>
   <translation>No hay forma para {cell}; {like:,} paradigmas parecidos la tienen</translation>
  </message>
  <message numerus="yes">
   <source>Add {n} rows</source>
   <extracomment>Add {n} row</extracomment>
   <translation>
    <numerusform>Añadir {n} fila</numerusform>
    <numerusform>Añadir {n} filas</numerusform>
   </translation>
  </message>
  <message>
   <source>Add {ending}</source>
   <translation>Añadir {ending}</translation>
  </message>
  <message>
   <source>Generate too</source>
   <translation>Generar también</translation>
  </message>
  <message>
   <source>{analysis} is analysed but never generated</source>
   <translation>{analysis} se analiza pero nunca se genera</translation>
  </message>
  <message>
   <source>Two forms generate {analysis}: {one} and {other}</source>
   <translation>{analysis} genera dos formas: {one} y {other}</translation>
  </message>
  <message>
   <source>{finding}, like {more:,} more</source>
   <translation>{finding}, igual que {more:,} más</translation>
  </message>
  <message>
   <source>{finding}, as for {more:,} more</source>
   <translation>{finding}, y lo mismo en {more:,} más</translation>
  </message>
  <message>
   <source>{analysis} is analysed, but no entry generates it</source>
   <translation>{analysis} se analiza, pero ninguna entrada lo genera</translation>
  </message>
  <message>
   <source>The entry produces the lemma {real}, not {lemma}</source>
   <translation>La entrada produce el lema {real}, no {lemma}</translation>
  </message>
  <message>
   <source>The stem keeps the ending {ending}, so the lemma comes out as {lemma}</source>
   <translation>La raíz conserva la terminación {ending}, así que el lema resulta {lemma}</translation>
  </message>
  <message>
   <source>Stem {stem}</source>
   <translation>Raíz {stem}</translation>
  </message>
  <message>
   <source>Lemma {lemma}</source>
   <translation>Lema {lemma}</translation>
  </message>
  <message>
   <source>Keep forms, as {lemma}</source>
   <translation>Mismas formas, como {lemma}</translation>
  </message>
  <message>
   <source>Parameter {letters}</source>
   <translation>Parámetro {letters}</translation>
  </message>
  <message>
   <source>The last paradigm has no row for the analyser, so lt-comp drops every entry of the dictionary; put another paradigm last</source>
   <translation>El último paradigma no tiene filas para el analizador, así que lt-comp descarta todas las entradas del diccionario; ponga otro paradigma al final</translation>
  </message>
  <message>
   <source>The last paradigm has no row for the generator, so lt-comp drops every entry of the dictionary; put another paradigm last</source>
   <translation>El último paradigma no tiene filas para el generador, así que lt-comp descarta todas las entradas del diccionario; ponga otro paradigma al final</translation>
  </message>
  <message>
   <source>lt-comp lets [^…] match nothing as well as one character; list the characters wanted</source>
   <translation>Para lt-comp, [^…] casa con un carácter o con nada; enumere los caracteres que quiere</translation>
  </message>
  <message>
   <source>lt-comp refuses a file with anything before its &lt;?xml …?&gt; line</source>
   <translation>lt-comp rechaza un archivo que tenga algo antes de la línea &lt;?xml …?&gt;</translation>
  </message>
  <message>
   <source>lt-comp reads the alphabet only as far as its first comment</source>
   <translation>lt-comp solo lee el alfabeto hasta su primer comentario</translation>
  </message>
  <message>
   <source>lt-comp loses this weight, as the entry has no letters or tags of its own</source>
   <translation>lt-comp pierde este peso, porque la entrada no tiene letras ni etiquetas propias</translation>
  </message>
  <message>
   <source>lt-comp adds this weight {count} times, once for each &lt;i&gt; and &lt;p&gt;</source>
   <translation>lt-comp suma este peso {count} veces, una por cada &lt;i&gt; y &lt;p&gt;</translation>
  </message>
  <message>
   <source>Write &lt;par/&gt;</source>
   <translation>Escribir &lt;par/&gt;</translation>
  </message>
  <message>
   <source>lt-comp knows no cycles, and goes through {name} only once</source>
   <translation>lt-comp no admite ciclos y recorre {name} una sola vez</translation>
  </message>
  <message>
   <source>lt-comp loses this weight, or gives it to another entry that starts the same way</source>
   <translation>lt-comp pierde este peso o se lo da a otra entrada que empieza igual</translation>
  </message>
  <message>
   <source>lt-comp refuses an empty &lt;e/&gt;; it is skipped here</source>
   <translation>lt-comp rechaza una &lt;e/&gt; vacía; aquí se omite</translation>
  </message>
  <message>
   <source>lt-comp refuses a comment among an entry's letters</source>
   <translation>lt-comp rechaza un comentario entre las letras de una entrada</translation>
  </message>
  <message>
   <source>Move it out</source>
   <translation>Sacarlo fuera</translation>
  </message>
  <message>
   <source>lt-comp refuses CDATA among an entry's letters</source>
   <translation>lt-comp rechaza CDATA entre las letras de una entrada</translation>
  </message>
  <message>
   <source>Write as text</source>
   <translation>Escribir como texto</translation>
  </message>
  <message>
   <source>lt-comp reads &lt;par …&gt;&lt;/par&gt; as the paradigm twice</source>
   <translation>lt-comp lee &lt;par …&gt;&lt;/par&gt; como el paradigma dos veces</translation>
  </message>
  <message>
   <source>lt-comp takes the {letter} after {name} for part of its loop, and accepts too much</source>
   <translation>lt-comp toma la {letter} que sigue a {name} por parte de su bucle y acepta de más</translation>
  </message>
  <message>
   <source>The same entry is there already</source>
   <translation>La misma entrada ya existe</translation>
  </message>
  <message>
   <source>The same entry is there already, for both directions</source>
   <translation>La misma entrada ya existe, para ambas direcciones</translation>
  </message>
  <message>
   <source>The same row is there already</source>
   <translation>La misma fila ya existe</translation>
  </message>
  <message>
   <source>The same row is there already, for both directions</source>
   <translation>La misma fila ya existe, para ambas direcciones</translation>
  </message>
  <message>
   <source>Paradigm {name} is defined twice, and this one adds nothing</source>
   <translation>El paradigma {name} se define dos veces, y esta no añade nada</translation>
  </message>
  <message>
   <source>Paradigm {name} is defined twice; the rows add up, and lt-comp can mix them into false forms</source>
   <translation>El paradigma {name} se define dos veces; las filas se suman, y lt-comp puede mezclarlas en formas falsas</translation>
  </message>
  <message>
   <source>Paradigm {name} has the same rows as {other}</source>
   <translation>El paradigma {name} tiene las mismas filas que {other}</translation>
  </message>
  <message>
   <source>Merge into {name}</source>
   <translation>Fusionar con {name}</translation>
  </message>
  <message>
   <source>Join the two</source>
   <translation>Unir los dos</translation>
  </message>
  <message>
   <source>Latin</source>
   <comment>script</comment>
   <translation>latina</translation>
  </message>
  <message>
   <source>Cyrillic</source>
   <comment>script</comment>
   <translation>cirílica</translation>
  </message>
  <message>
   <source>Greek</source>
   <comment>script</comment>
   <translation>griega</translation>
  </message>
  <message>
   <source>Arabic</source>
   <comment>script</comment>
   <translation>árabe</translation>
  </message>
  <message>
   <source>Hebrew</source>
   <comment>script</comment>
   <translation>hebrea</translation>
  </message>
  <message>
   <source>Devanagari</source>
   <comment>script</comment>
   <translation>devanagari</translation>
  </message>
  <message>
   <source>tab</source>
   <comment>character</comment>
   <translation>tabulador</translation>
  </message>
  <message>
   <source>line break</source>
   <translation>salto de línea</translation>
  </message>
  <message>
   <source>no-break space</source>
   <translation>espacio de no separación</translation>
  </message>
  <message>
   <source>soft hyphen</source>
   <translation>guion discrecional</translation>
  </message>
  <message>
   <source>zero width space</source>
   <translation>espacio de anchura cero</translation>
  </message>
  <message>
   <source>zero width non-joiner</source>
   <translation>separador de anchura cero</translation>
  </message>
  <message>
   <source>zero width joiner</source>
   <translation>ensamblador de anchura cero</translation>
  </message>
  <message>
   <source>left-to-right mark</source>
   <translation>marca de izquierda a derecha</translation>
  </message>
  <message>
   <source>right-to-left mark</source>
   <translation>marca de derecha a izquierda</translation>
  </message>
  <message>
   <source>{word} has {letter} as a letter and a separate mark, unlike most text</source>
   <translation>{word} lleva {letter} como letra más signo aparte, a diferencia de casi todos los textos</translation>
  </message>
  <message>
   <source>{word} holds an invisible {character} ({code})</source>
   <translation>{word} contiene un carácter invisible: {character} ({code})</translation>
  </message>
  <message>
   <source>{word} has a {script} {letter} ({code}) where {wanted} is expected</source>
   <translation>{word} tiene una {letter} {script} ({code}) donde se espera una letra {wanted}</translation>
  </message>
  <message>
   <source>Use {script}</source>
   <translation>Usar letra {script}</translation>
  </message>
  <message>
   <source>The alphabet lacks {marks}, so unknown words are cut in two there</source>
   <translation>Al alfabeto le falta {marks}, así que las palabras desconocidas se parten ahí</translation>
  </message>
  <message>
   <source>The alphabet lacks {letters}, which entries use</source>
   <translation>Al alfabeto le falta {letters}, que las entradas usan</translation>
  </message>
  <message>
   <source>Use a space</source>
   <translation>Usar un espacio</translation>
  </message>
  <message>
   <source>Remove it</source>
   <translation>Quitarlo</translation>
  </message>
  <message>
   <source>Add to alphabet</source>
   <translation>Añadir al alfabeto</translation>
  </message>
  <message>
   <source>Compose</source>
   <translation>Componer</translation>
  </message>
  <message numerus="yes">
   <source>{kind}: hides {n} findings</source>
   <extracomment>{kind}: hides {n} finding</extracomment>
   <translation>
    <numerusform>{kind}: oculta {n} hallazgo</numerusform>
    <numerusform>{kind}: oculta {n} hallazgos</numerusform>
   </translation>
  </message>
  <message>
   <source>{kind}: hides nothing now</source>
   <translation>{kind}: ahora no oculta nada</translation>
  </message>
  <message>
   <source>everywhere</source>
   <translation>en todas partes</translation>
  </message>
  <message>
   <source>Unsilence</source>
   <translation>Dejar de silenciar</translation>
  </message>
  <message>
   <source>{tags} is written {usual} in {places:,} other places</source>
   <translation>{tags} se escribe {usual} en otros {places:,} lugares</translation>
  </message>
  <message>
   <source>{finding}; {more:,} more are out of order here</source>
   <translation>{finding}; aquí hay {more:,} más en otro orden</translation>
  </message>
  <message>
   <source>Reorder</source>
   <translation>Reordenar</translation>
  </message>
  <message>
   <source>Nothing uses the paradigm {name}</source>
   <translation>Nada usa el paradigma {name}</translation>
  </message>
  <message>
   <source>Nothing uses the tag &lt;{name}&gt;</source>
   <translation>Nada usa la etiqueta &lt;{name}&gt;</translation>
  </message>
  <message>
   <source>Use {name}</source>
   <translation>Usar {name}</translation>
  </message>
  <message>
   <source>r="{value}" is neither LR nor RL, so the entry is dropped</source>
   <translation>r="{value}" no es ni LR ni RL, así que la entrada se descarta</translation>
  </message>
  <message>
   <source>i="{value}" does nothing; only i="yes" disables an entry</source>
   <translation>i="{value}" no hace nada; solo i="yes" desactiva una entrada</translation>
  </message>
  <message>
   <source>w="{value}" is read as {weight}</source>
   <translation>w="{value}" se lee como {weight}</translation>
  </message>
  <message>
   <source>type="{value}" is no section type, so lt-proc refuses the analyser</source>
   <translation>type="{value}" no es un tipo de sección, así que lt-proc rechaza el analizador</translation>
  </message>
  <message numerus="yes">
   <source>Paradigm {name} has no row in use, so {n} entries that use it are dropped</source>
   <extracomment>Paradigm {name} has no row in use, so {n} entry that uses it is dropped</extracomment>
   <translation>
    <numerusform>El paradigma {name} no tiene filas en uso, así que se descarta {n} entrada que lo usa</numerusform>
    <numerusform>El paradigma {name} no tiene filas en uso, así que se descartan {n} entradas que lo usan</numerusform>
   </translation>
  </message>
  <message>
   <source>{attribute} leaves the entry out of the variant {variant}</source>
   <translation>{attribute} deja la entrada fuera de la variante {variant}</translation>
  </message>
  <message>
   <source>{slot}="{value}" does nothing, as no row of {name} has &lt;{slot}/&gt;</source>
   <translation>{slot}="{value}" no hace nada, porque ninguna fila de {name} tiene &lt;{slot}/&gt;</translation>
  </message>
  <message>
   <source>The entry is {own} and all of {name} is {only}, so it gives no form</source>
   <translation>La entrada es {own} y todo {name} es {only}, así que no da ninguna forma</translation>
  </message>
  <message>
   <source>Bad regular expression: {error}</source>
   <translation>Expresión regular errónea: {error}</translation>
  </message>
  <message>
   <source>The regular expression is too large to compile</source>
   <translation>La expresión regular es demasiado grande para compilarla</translation>
  </message>
  <message>
   <source>{what} grows too large to compile; simplify its regular expressions or paradigms</source>
   <translation>{what} crece demasiado al compilar; simplifique sus expresiones regulares o sus paradigmas</translation>
  </message>
  <message>
   <source>Paradigm {name} refers to itself; to repeat it, mark it cyclic="true"</source>
   <translation>El paradigma {name} remite a sí mismo; para repetirlo, márquelo con cyclic="true"</translation>
  </message>
  <message>
   <source>Paradigm {name} is used before it is defined; move it up</source>
   <translation>El paradigma {name} se usa antes de definirse; súbalo</translation>
  </message>
  <message>
   <source>Paradigm {name} is not defined</source>
   <translation>El paradigma {name} no está definido</translation>
  </message>
  <message>
   <source>The right side can start with a space; remove the space</source>
   <translation>El lado derecho puede empezar por un espacio; quite el espacio</translation>
  </message>
  <message>
   <source>The right side can be empty; give the entry at least one letter</source>
   <translation>El lado derecho puede quedar vacío; dé a la entrada al menos una letra</translation>
  </message>
  <message>
   <source>The left side can be empty, so this cyclic paradigm could loop without reading input; give the row a letter, or move it out of the cycle</source>
   <translation>El lado izquierdo puede quedar vacío, así que este paradigma cíclico podría repetirse sin leer nada; dé una letra a la fila o sáquela del ciclo</translation>
  </message>
  <message>
   <source>The right side can be empty, so this cyclic paradigm could loop without reading input; give the row a letter, or move it out of the cycle</source>
   <translation>El lado derecho puede quedar vacío, así que este paradigma cíclico podría repetirse sin leer nada; dé una letra a la fila o sáquela del ciclo</translation>
  </message>
  <message>
   <source>{element} needs &lt;dictionary type="separable"&gt;</source>
   <translation>{element} necesita &lt;dictionary type="separable"&gt;</translation>
  </message>
  <message>
   <source>Tag &lt;{name}&gt; is defined too late; move it up</source>
   <translation>La etiqueta &lt;{name}&gt; se define demasiado tarde; súbala</translation>
  </message>
  <message>
   <source>Tag &lt;{name}&gt; is not defined</source>
   <translation>La etiqueta &lt;{name}&gt; no está definida</translation>
  </message>
  <message>
   <source>Section {name}</source>
   <translation>Sección {name}</translation>
  </message>
  <message>
   <source>Paradigm {name}</source>
   <translation>Paradigma {name}</translation>
  </message>
  <message>
   <source>A row of {name}</source>
   <translation>Una fila de {name}</translation>
  </message>
  <message>
   <source>The left side can start with a space; remove the space</source>
   <translation>El lado izquierdo puede empezar por un espacio; quite el espacio</translation>
  </message>
  <message>
   <source>The left side can be empty; give the entry at least one letter</source>
   <translation>El lado izquierdo puede quedar vacío; dé a la entrada al menos una letra</translation>
  </message>
  <message>
   <source>Entry {lemma}</source>
   <translation>Entrada {lemma}</translation>
  </message>
  <message>
   <source>The entry is over {most:,} characters long</source>
   <translation>La entrada tiene más de {most:,} caracteres</translation>
  </message>
  <message>
   <source>The dictionary has too many different letter pairs</source>
   <translation>El diccionario tiene demasiados pares de letras distintos</translation>
  </message>
  <message>
   <source>this ) closes nothing; write \) for the character</source>
   <translation>este ) no cierra nada; escriba \) para ese carácter</translation>
  </message>
  <message>
   <source>at its end, {cause}</source>
   <translation>al final, {cause}</translation>
  </message>
  <message>
   <source>at character {place}, {cause}</source>
   <translation>en el carácter {place}, {cause}</translation>
  </message>
  <message>
   <source>brackets are nested more than {most} deep</source>
   <translation>hay más de {most} niveles de paréntesis</translation>
  </message>
  <message>
   <source>a branch or group is empty; use ? for what is optional</source>
   <translation>hay una rama o un grupo vacío; use ? para lo opcional</translation>
  </message>
  <message>
   <source>a set leaves out every character it could match</source>
   <translation>un conjunto excluye todos los caracteres posibles</translation>
  </message>
  <message>
   <source>{letter} is not special and takes no backslash</source>
   <translation>{letter} no es especial y no lleva barra inversa</translation>
  </message>
  <message>
   <source>{letter} is out of place; write \{letter} for the character</source>
   <translation>{letter} está fuera de lugar; escriba \{letter} para ese carácter</translation>
  </message>
  <message>
   <source>a ) is missing</source>
   <translation>falta un )</translation>
  </message>
  <message>
   <source>the range {first}-{last} runs backwards</source>
   <translation>el intervalo {first}-{last} va al revés</translation>
  </message>
  <message>
   <source>it names more than {most:,} characters</source>
   <translation>nombra más de {most:,} caracteres</translation>
  </message>
  <message>
   <source>a character is missing after \</source>
   <translation>falta un carácter tras \</translation>
  </message>
  <message>
   <source>a ] is missing</source>
   <translation>falta un ]</translation>
  </message>
  <message numerus="yes">
   <source>Read {n} sentences</source>
   <extracomment>Read {n} sentence</extracomment>
   <translation>
    <numerusform>{n} frase leída</numerusform>
    <numerusform>{n} frases leídas</numerusform>
   </translation>
  </message>
  <message>
   <source>A process that was counting the corpus ended unexpectedly; memory may have run out</source>
   <translation>Un proceso que contaba el corpus terminó de forma inesperada; puede que se haya agotado la memoria</translation>
  </message>
  <message>
   <source>this is not plain text; save it as text, or unpack it</source>
   <translation>no es texto sin formato; guárdelo como texto o descomprímalo</translation>
  </message>
  <message>
   <source>The encoding "{name}" is not known; name one such as cp1252</source>
   <translation>No se conoce la codificación "{name}"; indique una como cp1252</translation>
  </message>
  <message>
   <source>the text is not in {encoding}; save it as UTF-8</source>
   <translation>el texto no está en {encoding}; guárdelo en UTF-8</translation>
  </message>
  <message>
   <source>the text is not in UTF-8, and is read as {code_page}</source>
   <translation>el texto no está en UTF-8 y se lee como {code_page}</translation>
  </message>
  <message>
   <source>there are no such sound rules; name a file, or one of {choices}</source>
   <translation>no existen esas reglas fonéticas; indique un archivo o una de estas: {choices}</translation>
  </message>
  <message>
   <source>this is not text in UTF-8; save the rules in that encoding</source>
   <translation>no es texto en UTF-8; guarde las reglas en esa codificación</translation>
  </message>
  <message>
   <source>the index of the corpus is missing or damaged; read the corpus again</source>
   <translation>el índice del corpus falta o está dañado; lea el corpus de nuevo</translation>
  </message>
  <message>
   <source>Reading the corpus</source>
   <translation>Leyendo el corpus</translation>
  </message>
  <message>
   <source>Writing the index</source>
   <translation>Escribiendo el índice</translation>
  </message>
  <message>
   <source>the index could not be written ({error}); make room on the disk</source>
   <translation>no se pudo escribir el índice ({error}); libere espacio en el disco</translation>
  </message>
  <message>
   <source>there is no text here; choose others</source>
   <translation>aquí no hay texto; elija otros archivos</translation>
  </message>
  <message>
   <source>There are more such files.</source>
   <translation>Hay más archivos así.</translation>
  </message>
  <message>
   <source>this is not plain text, and is left out</source>
   <translation>no es texto sin formato y queda fuera</translation>
  </message>
  <message>
   <source>the packed file is damaged or cut short; fetch it again</source>
   <translation>el archivo comprimido está dañado o incompleto; consígalo de nuevo</translation>
  </message>
  <message>
   <source>The alphabet's XML has an error; mend it on the Source page first</source>
   <translation>El XML del alfabeto tiene un error; corríjalo primero en la página Código</translation>
  </message>
  <message>
   <source>Analysis and generation</source>
   <translation>Análisis y generación</translation>
  </message>
  <message>
   <source>Analysis only</source>
   <translation>Solo análisis</translation>
  </message>
  <message>
   <source>Generation only</source>
   <translation>Solo generación</translation>
  </message>
  <message>
   <source>Nothing (disabled)</source>
   <translation>Nada (desactivada)</translation>
  </message>
  <message>
   <source>Both</source>
   <comment>use of a row</comment>
   <translation>Ambos</translation>
  </message>
  <message>
   <source>Analysis</source>
   <comment>use of a row</comment>
   <translation>Análisis</translation>
  </message>
  <message>
   <source>Generation</source>
   <comment>use of a row</comment>
   <translation>Generación</translation>
  </message>
  <message>
   <source>Disabled</source>
   <comment>use of a row</comment>
   <translation>Desactivada</translation>
  </message>
  <message>
   <source>Variant</source>
   <translation>Variante</translation>
  </message>
  <message>
   <source>Alternative</source>
   <translation>Alternativa</translation>
  </message>
  <message>
   <source>Left variant</source>
   <translation>Variante izquierda</translation>
  </message>
  <message>
   <source>Right variant</source>
   <translation>Variante derecha</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>Peso</translation>
  </message>
  <message>
   <source>Sense, left to right</source>
   <translation>Acepción, izq. a der.</translation>
  </message>
  <message>
   <source>Sense, right to left</source>
   <translation>Acepción, der. a izq.</translation>
  </message>
  <message>
   <source>Author</source>
   <translation>Autor</translation>
  </message>
  <message>
   <source>Comment</source>
   <translation>Comentario</translation>
  </message>
  <message>
   <source>declares the encoding {declared}, but line {line} is not in {encoding}, so some letters are misread.</source>
   <translation>declara la codificación {declared}, pero la línea {line} no está en {encoding}, y algunas letras se leen mal.</translation>
  </message>
  <message>
   <source>declares the encoding {declared}, but is in UTF-8, and was read so. Other programs will garble its letters.</source>
   <translation>declara la codificación {declared}, pero está en UTF-8, y así se ha leído. Otros programas leerán mal sus letras.</translation>
  </message>
  <message>
   <source>declares no encoding, but line {line} is not in {encoding}, so some letters are misread.</source>
   <translation>no declara codificación, pero la línea {line} no está en {encoding}, y algunas letras se leen mal.</translation>
  </message>
  <message>
   <source>{encoding} with BOM</source>
   <translation>{encoding} con BOM</translation>
  </message>
  <message>
   <source>the file is damaged, or its encoding is not {encoding}</source>
   <translation>el archivo está dañado, o su codificación no es {encoding}</translation>
  </message>
  <message>
   <source>the encoding "{name}" is not known; declare a standard one, such as UTF-8</source>
   <translation>la codificación «{name}» es desconocida; declare una estándar, como UTF-8</translation>
  </message>
  <message>
   <source>The dictionary has no section to hold entries; add one first</source>
   <translation>El diccionario no tiene ninguna sección para las entradas; añada una primero</translation>
  </message>
  <message>
   <source>The entry has too many parts or nested paradigms to list its forms</source>
   <translation>La entrada tiene demasiadas partes o paradigmas anidados para enumerar sus formas</translation>
  </message>
  <message>
   <source>Paradigm {name} is not defined above this entry</source>
   <translation>El paradigma {name} no está definido antes de esta entrada</translation>
  </message>
  <message>
   <source>Paradigms are nested more than {limit} deep</source>
   <translation>Los paradigmas están anidados a más de {limit} niveles</translation>
  </message>
  <message>
   <source>{file}: this recovery file was written by a later version of Dix Workbench</source>
   <translation>{file}: este archivo de recuperación es de una versión posterior de Dix Workbench</translation>
  </message>
  <message>
   <source>{file}:1: this recovery file is damaged, and holds nothing that can be restored</source>
   <translation>{file}:1: este archivo de recuperación está dañado y no contiene nada que se pueda restaurar</translation>
  </message>
  <message>
   <source>The file has no &lt;dictionary&gt; element; mend it on the Source page first</source>
   <translation>El archivo no tiene elemento &lt;dictionary&gt;; corríjalo primero en la página Código</translation>
  </message>
  <message>
   <source>The dictionary is not closed; mend it on the Source page first</source>
   <translation>El diccionario no está cerrado; arréglelo primero en la página Código</translation>
  </message>
  <message>
   <source>Words, which must end where a word ends</source>
   <translation>Palabras, que deben acabar en fin de palabra</translation>
  </message>
  <message>
   <source>Punctuation and the like, matched anywhere</source>
   <translation>Puntuación y similares, en cualquier lugar</translation>
  </message>
  <message>
   <source>Matched anywhere, and followed by a space: l'</source>
   <translation>En cualquier lugar, con un espacio después: l'</translation>
  </message>
  <message>
   <source>Matched anywhere, and preceded by a space: 's</source>
   <translation>En cualquier lugar, con un espacio antes: 's</translation>
  </message>
  <message>
   <source>The entries from here on are in no section or paradigm</source>
   <translation>Las entradas que siguen no están en ninguna sección ni paradigma</translation>
  </message>
  <message>
   <source>&lt;{name}&gt; does not belong here, outside an entry</source>
   <translation>&lt;{name}&gt; no puede ir aquí, fuera de una entrada</translation>
  </message>
  <message>
   <source>&lt;{name}&gt; stands after the end of the dictionary</source>
   <translation>&lt;{name}&gt; está después del final del diccionario</translation>
  </message>
  <message>
   <source>&lt;/{name}&gt; closes nothing; remove it, or add its start tag</source>
   <translation>&lt;/{name}&gt; no cierra nada; quítela o añada su marca de apertura</translation>
  </message>
  <message>
   <source>&lt;{name}&gt; is not closed; end it with &lt;/{name}&gt;</source>
   <translation>&lt;{name}&gt; no está cerrado; termínelo con &lt;/{name}&gt;</translation>
  </message>
  <message>
   <source>&lt;{name}&gt; needs the attribute {attribute}="…"</source>
   <translation>&lt;{name}&gt; necesita el atributo {attribute}="…"</translation>
  </message>
  <message>
   <source>This is not a dictionary: it has no &lt;dictionary&gt; element</source>
   <translation>Esto no es un diccionario: no tiene elemento &lt;dictionary&gt;</translation>
  </message>
  <message>
   <source>Text cannot stand outside &lt;dictionary&gt;; remove it</source>
   <translation>No puede haber texto fuera de &lt;dictionary&gt;; quítelo</translation>
  </message>
  <message>
   <source>This belongs at the very start of the file</source>
   <translation>Esto debe ir justo al principio del archivo</translation>
  </message>
  <message>
   <source>{name} would continue with itself through {other}; to repeat its rows, make it cyclic</source>
   <translation>{name} continuaría consigo mismo a través de {other}; para repetir sus filas, hágalo cíclico</translation>
  </message>
  <message>
   <source>{name} would continue with itself; to repeat its rows, make it cyclic</source>
   <translation>{name} continuaría consigo mismo; para repetir sus filas, hágalo cíclico</translation>
  </message>
  <message>
   <source>There is no paradigm {name}</source>
   <translation>No existe el paradigma {name}</translation>
  </message>
  <message>
   <source>A paradigm needs a name</source>
   <translation>Un paradigma necesita un nombre</translation>
  </message>
  <message>
   <source>There is already a paradigm {name}</source>
   <translation>Ya existe un paradigma {name}</translation>
  </message>
  <message>
   <source>Unicode</source>
   <comment>encoding</comment>
   <translation>Unicode</translation>
  </message>
  <message>
   <source>Western European</source>
   <comment>encoding</comment>
   <translation>Europa occidental</translation>
  </message>
  <message>
   <source>Central European</source>
   <comment>encoding</comment>
   <translation>Europa central</translation>
  </message>
  <message>
   <source>Esperanto and Maltese</source>
   <comment>encoding</comment>
   <translation>Esperanto y maltés</translation>
  </message>
  <message>
   <source>Baltic</source>
   <comment>encoding</comment>
   <translation>Báltico</translation>
  </message>
  <message>
   <source>Turkish</source>
   <comment>encoding</comment>
   <translation>Turco</translation>
  </message>
  <message>
   <source>Cyrillic</source>
   <comment>encoding</comment>
   <translation>Cirílico</translation>
  </message>
  <message>
   <source>Greek</source>
   <comment>encoding</comment>
   <translation>Griego</translation>
  </message>
  <message>
   <source>Hebrew</source>
   <comment>encoding</comment>
   <translation>Hebreo</translation>
  </message>
  <message>
   <source>Arabic</source>
   <comment>encoding</comment>
   <translation>Árabe</translation>
  </message>
  <message>
   <source>Western European, old Mac</source>
   <comment>encoding</comment>
   <translation>Europa occidental, Mac antiguo</translation>
  </message>
  <message>
   <source>Chinese, simplified</source>
   <comment>encoding</comment>
   <translation>Chino simplificado</translation>
  </message>
  <message>
   <source>Chinese, traditional</source>
   <comment>encoding</comment>
   <translation>Chino tradicional</translation>
  </message>
  <message>
   <source>Japanese</source>
   <comment>encoding</comment>
   <translation>Japonés</translation>
  </message>
  <message>
   <source>Korean</source>
   <comment>encoding</comment>
   <translation>Coreano</translation>
  </message>
  <message>
   <source>Some bytes are not {encoding}, as in “{word}”; try another</source>
   <translation>Algunos bytes no son {encoding}, como en «{word}»; pruebe otra</translation>
  </message>
  <message>
   <source>Tags</source>
   <translation>Etiquetas</translation>
  </message>
  <message>
   <source>Paste at least two columns: ending and tags, or ending, lemma ending and tags</source>
   <translation>Pegue al menos dos columnas: terminación y etiquetas, o terminación, terminación del lema y etiquetas</translation>
  </message>
  <message>
   <source>The pasted text is not a table: {error}</source>
   <translation>El texto pegado no es una tabla: {error}</translation>
  </message>
  <message numerus="yes">
   <source>Line {line} of the pasted text has {n} columns; a row has 2 to 7</source>
   <extracomment>Line {line} of the pasted text has {n} column; a row has 2 to 7</extracomment>
   <translation>
    <numerusform>La línea {line} del texto pegado tiene {n} columna; una fila tiene de 2 a 7</numerusform>
    <numerusform>La línea {line} del texto pegado tiene {n} columnas; una fila tiene de 2 a 7</numerusform>
   </translation>
  </message>
  <message>
   <source>Line {line} of the pasted text: "{use}" is not Both, Analysis, Generation or Disabled</source>
   <translation>Línea {line} del texto pegado: «{use}» no es Ambos, Análisis, Generación ni Desactivada</translation>
  </message>
  <message>
   <source>Not a regular expression: {error}</source>
   <translation>No es una expresión regular: {error}</translation>
  </message>
  <message>
   <source>A section needs a name</source>
   <translation>La sección necesita un nombre</translation>
  </message>
  <message>
   <source>There is already a section {name}</source>
   <translation>Ya existe la sección {name}</translation>
  </message>
  <message>
   <source>Section {name} still has entries; move or delete them first</source>
   <translation>La sección {name} aún tiene entradas; muévalas o elimínelas primero</translation>
  </message>
  <message>
   <source>Untitled</source>
   <translation>Sin título</translation>
  </message>
  <message>
   <source>The dictionary has no file yet; give a path to save it to</source>
   <translation>El diccionario aún no tiene archivo; indique dónde guardarlo</translation>
  </message>
  <message>
   <source>the dictionary itself</source>
   <translation>el propio diccionario</translation>
  </message>
  <message>
   <source>The replacement does not fit the pattern: {error}</source>
   <translation>El reemplazo no encaja con el patrón: {error}</translation>
  </message>
  <message>
   <source>There is no tag &lt;{name}&gt;</source>
   <translation>No existe la etiqueta &lt;{name}&gt;</translation>
  </message>
  <message>
   <source>A tag needs a name, without spaces or angle brackets</source>
   <translation>La etiqueta necesita un nombre, sin espacios ni los signos &lt; y &gt;</translation>
  </message>
  <message>
   <source>There is already a tag &lt;{name}&gt;</source>
   <translation>Ya existe la etiqueta &lt;{name}&gt;</translation>
  </message>
  <message>
   <source>Choose another tag to merge it into</source>
   <translation>Elija otra etiqueta con la que fusionarla</translation>
  </message>
  <message>
   <source>Noun</source>
   <comment>tag</comment>
   <translation>Sustantivo</translation>
  </message>
  <message>
   <source>Proper noun</source>
   <comment>tag</comment>
   <translation>Nombre propio</translation>
  </message>
  <message>
   <source>Lexical verb</source>
   <comment>tag</comment>
   <translation>Verbo léxico</translation>
  </message>
  <message>
   <source>Verb</source>
   <comment>tag</comment>
   <translation>Verbo</translation>
  </message>
  <message>
   <source>The verb "to be"</source>
   <comment>tag</comment>
   <translation>El verbo «ser»</translation>
  </message>
  <message>
   <source>The auxiliary "to have"</source>
   <comment>tag</comment>
   <translation>El auxiliar «haber»</translation>
  </message>
  <message>
   <source>Modal verb</source>
   <comment>tag</comment>
   <translation>Verbo modal</translation>
  </message>
  <message>
   <source>The auxiliary "to do"</source>
   <comment>tag</comment>
   <translation>El auxiliar «to do»</translation>
  </message>
  <message>
   <source>Auxiliary verb</source>
   <comment>tag</comment>
   <translation>Verbo auxiliar</translation>
  </message>
  <message>
   <source>Copula</source>
   <comment>tag</comment>
   <translation>Cópula</translation>
  </message>
  <message>
   <source>Adjective</source>
   <comment>tag</comment>
   <translation>Adjetivo</translation>
  </message>
  <message>
   <source>Adverb</source>
   <comment>tag</comment>
   <translation>Adverbio</translation>
  </message>
  <message>
   <source>Adverb that precedes an adjective or adverb</source>
   <comment>tag</comment>
   <translation>Adverbio que precede a un adjetivo o adverbio</translation>
  </message>
  <message>
   <source>Determiner</source>
   <comment>tag</comment>
   <translation>Determinante</translation>
  </message>
  <message>
   <source>Predeterminer</source>
   <comment>tag</comment>
   <translation>Predeterminante</translation>
  </message>
  <message>
   <source>Pronoun</source>
   <comment>tag</comment>
   <translation>Pronombre</translation>
  </message>
  <message>
   <source>Relative</source>
   <comment>tag</comment>
   <translation>Relativo</translation>
  </message>
  <message>
   <source>Numeral</source>
   <comment>tag</comment>
   <translation>Numeral</translation>
  </message>
  <message>
   <source>Preposition</source>
   <comment>tag</comment>
   <translation>Preposición</translation>
  </message>
  <message>
   <source>Postposition</source>
   <comment>tag</comment>
   <translation>Posposición</translation>
  </message>
  <message>
   <source>Coordinating conjunction</source>
   <comment>tag</comment>
   <translation>Conjunción coordinante</translation>
  </message>
  <message>
   <source>Subordinating conjunction</source>
   <comment>tag</comment>
   <translation>Conjunción subordinante</translation>
  </message>
  <message>
   <source>Adverbial conjunction</source>
   <comment>tag</comment>
   <translation>Conjunción adverbial</translation>
  </message>
  <message>
   <source>Interjection</source>
   <comment>tag</comment>
   <translation>Interjección</translation>
  </message>
  <message>
   <source>Particle</source>
   <comment>tag</comment>
   <translation>Partícula</translation>
  </message>
  <message>
   <source>Abbreviation</source>
   <comment>tag</comment>
   <translation>Abreviatura</translation>
  </message>
  <message>
   <source>Acronym</source>
   <comment>tag</comment>
   <translation>Sigla</translation>
  </message>
  <message>
   <source>Web or e-mail address</source>
   <comment>tag</comment>
   <translation>Dirección web o de correo</translation>
  </message>
  <message>
   <source>Symbol</source>
   <comment>tag</comment>
   <translation>Símbolo</translation>
  </message>
  <message>
   <source>End of sentence</source>
   <comment>tag</comment>
   <translation>Fin de oración</translation>
  </message>
  <message>
   <source>Comma</source>
   <comment>tag</comment>
   <translation>Coma</translation>
  </message>
  <message>
   <source>Opening bracket</source>
   <comment>tag</comment>
   <translation>Paréntesis de apertura</translation>
  </message>
  <message>
   <source>Closing bracket</source>
   <comment>tag</comment>
   <translation>Paréntesis de cierre</translation>
  </message>
  <message>
   <source>Opening question or exclamation mark</source>
   <comment>tag</comment>
   <translation>Signo de apertura de interrogación o exclamación</translation>
  </message>
  <message>
   <source>Opening quotation mark</source>
   <comment>tag</comment>
   <translation>Comillas de apertura</translation>
  </message>
  <message>
   <source>Closing quotation mark</source>
   <comment>tag</comment>
   <translation>Comillas de cierre</translation>
  </message>
  <message>
   <source>Apostrophe</source>
   <comment>tag</comment>
   <translation>Apóstrofo</translation>
  </message>
  <message>
   <source>Hyphen</source>
   <comment>tag</comment>
   <translation>Guion</translation>
  </message>
  <message>
   <source>Masculine</source>
   <comment>tag</comment>
   <translation>Masculino</translation>
  </message>
  <message>
   <source>Feminine</source>
   <comment>tag</comment>
   <translation>Femenino</translation>
  </message>
  <message>
   <source>Neuter</source>
   <comment>tag</comment>
   <translation>Neutro</translation>
  </message>
  <message>
   <source>Common gender</source>
   <comment>tag</comment>
   <translation>Género común</translation>
  </message>
  <message>
   <source>Masculine or feminine</source>
   <comment>tag</comment>
   <translation>Masculino o femenino</translation>
  </message>
  <message>
   <source>Masculine, feminine or neuter</source>
   <comment>tag</comment>
   <translation>Masculino, femenino o neutro</translation>
  </message>
  <message>
   <source>Masculine animate</source>
   <comment>tag</comment>
   <translation>Masculino animado</translation>
  </message>
  <message>
   <source>Masculine inanimate</source>
   <comment>tag</comment>
   <translation>Masculino inanimado</translation>
  </message>
  <message>
   <source>Gender to be determined</source>
   <comment>tag</comment>
   <translation>Género por determinar</translation>
  </message>
  <message>
   <source>Animate</source>
   <comment>tag</comment>
   <translation>Animado</translation>
  </message>
  <message>
   <source>Inanimate</source>
   <comment>tag</comment>
   <translation>Inanimado</translation>
  </message>
  <message>
   <source>Animate or inanimate</source>
   <comment>tag</comment>
   <translation>Animado o inanimado</translation>
  </message>
  <message>
   <source>Singular</source>
   <comment>tag</comment>
   <translation>Singular</translation>
  </message>
  <message>
   <source>Dual</source>
   <comment>tag</comment>
   <translation>Dual</translation>
  </message>
  <message>
   <source>Plural</source>
   <comment>tag</comment>
   <translation>Plural</translation>
  </message>
  <message>
   <source>Singular or plural</source>
   <comment>tag</comment>
   <translation>Singular o plural</translation>
  </message>
  <message>
   <source>Number to be determined</source>
   <comment>tag</comment>
   <translation>Número por determinar</translation>
  </message>
  <message>
   <source>Uncountable</source>
   <comment>tag</comment>
   <translation>Incontable</translation>
  </message>
  <message>
   <source>First person</source>
   <comment>tag</comment>
   <translation>Primera persona</translation>
  </message>
  <message>
   <source>Second person</source>
   <comment>tag</comment>
   <translation>Segunda persona</translation>
  </message>
  <message>
   <source>Third person</source>
   <comment>tag</comment>
   <translation>Tercera persona</translation>
  </message>
  <message>
   <source>Impersonal</source>
   <comment>tag</comment>
   <translation>Impersonal</translation>
  </message>
  <message>
   <source>Person to be determined</source>
   <comment>tag</comment>
   <translation>Persona por determinar</translation>
  </message>
  <message>
   <source>Formal</source>
   <comment>tag</comment>
   <translation>Formal</translation>
  </message>
  <message>
   <source>Nominative</source>
   <comment>tag</comment>
   <translation>Nominativo</translation>
  </message>
  <message>
   <source>Absolutive</source>
   <comment>tag</comment>
   <translation>Absolutivo</translation>
  </message>
  <message>
   <source>Ergative</source>
   <comment>tag</comment>
   <translation>Ergativo</translation>
  </message>
  <message>
   <source>Accusative</source>
   <comment>tag</comment>
   <translation>Acusativo</translation>
  </message>
  <message>
   <source>Genitive</source>
   <comment>tag</comment>
   <translation>Genitivo</translation>
  </message>
  <message>
   <source>Dative</source>
   <comment>tag</comment>
   <translation>Dativo</translation>
  </message>
  <message>
   <source>Ablative</source>
   <comment>tag</comment>
   <translation>Ablativo</translation>
  </message>
  <message>
   <source>Locative, or place name</source>
   <comment>tag</comment>
   <translation>Locativo, o topónimo</translation>
  </message>
  <message>
   <source>Instrumental</source>
   <comment>tag</comment>
   <translation>Instrumental</translation>
  </message>
  <message>
   <source>Vocative</source>
   <comment>tag</comment>
   <translation>Vocativo</translation>
  </message>
  <message>
   <source>Oblique</source>
   <comment>tag</comment>
   <translation>Oblicuo</translation>
  </message>
  <message>
   <source>Inessive</source>
   <comment>tag</comment>
   <translation>Inesivo</translation>
  </message>
  <message>
   <source>Elative</source>
   <comment>tag</comment>
   <translation>Elativo</translation>
  </message>
  <message>
   <source>Illative</source>
   <comment>tag</comment>
   <translation>Ilativo</translation>
  </message>
  <message>
   <source>Adessive</source>
   <comment>tag</comment>
   <translation>Adesivo</translation>
  </message>
  <message>
   <source>Allative</source>
   <comment>tag</comment>
   <translation>Alativo</translation>
  </message>
  <message>
   <source>Essive</source>
   <comment>tag</comment>
   <translation>Esivo</translation>
  </message>
  <message>
   <source>Partitive</source>
   <comment>tag</comment>
   <translation>Partitivo</translation>
  </message>
  <message>
   <source>Comitative</source>
   <comment>tag</comment>
   <translation>Comitativo</translation>
  </message>
  <message>
   <source>Present</source>
   <comment>tag</comment>
   <translation>Presente</translation>
  </message>
  <message>
   <source>Past</source>
   <comment>tag</comment>
   <translation>Pasado</translation>
  </message>
  <message>
   <source>Future</source>
   <comment>tag</comment>
   <translation>Futuro</translation>
  </message>
  <message>
   <source>Present indicative</source>
   <comment>tag</comment>
   <translation>Presente de indicativo</translation>
  </message>
  <message>
   <source>Imperfect indicative</source>
   <comment>tag</comment>
   <translation>Imperfecto de indicativo</translation>
  </message>
  <message>
   <source>Preterite indicative</source>
   <comment>tag</comment>
   <translation>Pretérito indefinido</translation>
  </message>
  <message>
   <source>Pluperfect</source>
   <comment>tag</comment>
   <translation>Pluscuamperfecto</translation>
  </message>
  <message>
   <source>Future indicative</source>
   <comment>tag</comment>
   <translation>Futuro de indicativo</translation>
  </message>
  <message>
   <source>Conditional</source>
   <comment>tag</comment>
   <translation>Condicional</translation>
  </message>
  <message>
   <source>Present subjunctive</source>
   <comment>tag</comment>
   <translation>Presente de subjuntivo</translation>
  </message>
  <message>
   <source>Imperfect subjunctive</source>
   <comment>tag</comment>
   <translation>Imperfecto de subjuntivo</translation>
  </message>
  <message>
   <source>Future subjunctive</source>
   <comment>tag</comment>
   <translation>Futuro de subjuntivo</translation>
  </message>
  <message>
   <source>Preterite</source>
   <comment>tag</comment>
   <translation>Pretérito</translation>
  </message>
  <message>
   <source>Aorist</source>
   <comment>tag</comment>
   <translation>Aoristo</translation>
  </message>
  <message>
   <source>Imperative</source>
   <comment>tag</comment>
   <translation>Imperativo</translation>
  </message>
  <message>
   <source>Optative</source>
   <comment>tag</comment>
   <translation>Optativo</translation>
  </message>
  <message>
   <source>Infinitive</source>
   <comment>tag</comment>
   <translation>Infinitivo</translation>
  </message>
  <message>
   <source>Personal infinitive</source>
   <comment>tag</comment>
   <translation>Infinitivo personal</translation>
  </message>
  <message>
   <source>Gerund</source>
   <comment>tag</comment>
   <translation>Gerundio</translation>
  </message>
  <message>
   <source>Past participle</source>
   <comment>tag</comment>
   <translation>Participio pasado</translation>
  </message>
  <message>
   <source>Present participle</source>
   <comment>tag</comment>
   <translation>Participio presente</translation>
  </message>
  <message>
   <source>Supine</source>
   <comment>tag</comment>
   <translation>Supino</translation>
  </message>
  <message>
   <source>Perfective</source>
   <comment>tag</comment>
   <translation>Perfectivo</translation>
  </message>
  <message>
   <source>Imperfective</source>
   <comment>tag</comment>
   <translation>Imperfectivo</translation>
  </message>
  <message>
   <source>Active</source>
   <comment>tag</comment>
   <translation>Activa</translation>
  </message>
  <message>
   <source>Passive</source>
   <comment>tag</comment>
   <translation>Pasiva</translation>
  </message>
  <message>
   <source>Causative</source>
   <comment>tag</comment>
   <translation>Causativo</translation>
  </message>
  <message>
   <source>Transitive</source>
   <comment>tag</comment>
   <translation>Transitivo</translation>
  </message>
  <message>
   <source>Intransitive</source>
   <comment>tag</comment>
   <translation>Intransitivo</translation>
  </message>
  <message>
   <source>Negative</source>
   <comment>tag</comment>
   <translation>Negativo</translation>
  </message>
  <message>
   <source>Definite</source>
   <comment>tag</comment>
   <translation>Definido</translation>
  </message>
  <message>
   <source>Indefinite</source>
   <comment>tag</comment>
   <translation>Indefinido</translation>
  </message>
  <message>
   <source>Demonstrative</source>
   <comment>tag</comment>
   <translation>Demostrativo</translation>
  </message>
  <message>
   <source>Possessive</source>
   <comment>tag</comment>
   <translation>Posesivo</translation>
  </message>
  <message>
   <source>Interrogative</source>
   <comment>tag</comment>
   <translation>Interrogativo</translation>
  </message>
  <message>
   <source>Quantifier</source>
   <comment>tag</comment>
   <translation>Cuantificador</translation>
  </message>
  <message>
   <source>Ordinal</source>
   <comment>tag</comment>
   <translation>Ordinal</translation>
  </message>
  <message>
   <source>Personal</source>
   <comment>tag</comment>
   <translation>Personal</translation>
  </message>
  <message>
   <source>Reflexive</source>
   <comment>tag</comment>
   <translation>Reflexivo</translation>
  </message>
  <message>
   <source>Stressed (pronoun)</source>
   <comment>tag</comment>
   <translation>Tónico (pronombre)</translation>
  </message>
  <message>
   <source>Proclitic</source>
   <comment>tag</comment>
   <translation>Proclítico</translation>
  </message>
  <message>
   <source>Enclitic</source>
   <comment>tag</comment>
   <translation>Enclítico</translation>
  </message>
  <message>
   <source>Subject</source>
   <comment>tag</comment>
   <translation>Sujeto</translation>
  </message>
  <message>
   <source>Object</source>
   <comment>tag</comment>
   <translation>Objeto</translation>
  </message>
  <message>
   <source>Positive degree</source>
   <comment>tag</comment>
   <translation>Grado positivo</translation>
  </message>
  <message>
   <source>Comparative</source>
   <comment>tag</comment>
   <translation>Comparativo</translation>
  </message>
  <message>
   <source>Superlative</source>
   <comment>tag</comment>
   <translation>Superlativo</translation>
  </message>
  <message>
   <source>Compared with endings (synthetic)</source>
   <comment>tag</comment>
   <translation>Se compara con terminaciones (sintético)</translation>
  </message>
  <message>
   <source>Attributive</source>
   <comment>tag</comment>
   <translation>Atributivo</translation>
  </message>
  <message>
   <source>Predicative</source>
   <comment>tag</comment>
   <translation>Predicativo</translation>
  </message>
  <message>
   <source>Diminutive</source>
   <comment>tag</comment>
   <translation>Diminutivo</translation>
  </message>
  <message>
   <source>Given name</source>
   <comment>tag</comment>
   <translation>Nombre de pila</translation>
  </message>
  <message>
   <source>Surname</source>
   <comment>tag</comment>
   <translation>Apellido</translation>
  </message>
  <message>
   <source>Place name</source>
   <comment>tag</comment>
   <translation>Topónimo</translation>
  </message>
  <message>
   <source>Organisation</source>
   <comment>tag</comment>
   <translation>Organización</translation>
  </message>
  <message>
   <source>Other proper name</source>
   <comment>tag</comment>
   <translation>Otro nombre propio</translation>
  </message>
  <message>
   <source>Form used in compounds</source>
   <comment>tag</comment>
   <translation>Forma usada en compuestos</translation>
  </message>
  <message>
   <source>Only the left part of a compound</source>
   <comment>tag</comment>
   <translation>Solo como parte izquierda de un compuesto</translation>
  </message>
  <message>
   <source>Can end a compound</source>
   <comment>tag</comment>
   <translation>Puede terminar un compuesto</translation>
  </message>
  <message>
   <source>XML cannot hold the control character {code}; remove it</source>
   <translation>XML no admite el carácter de control {code}; quítelo</translation>
  </message>
  <message>
   <source>This tag is broken; mend it on the Source page first</source>
   <translation>Esta marca XML está mal formada; corríjala primero en la página Código</translation>
  </message>
  <message>
   <source>"{name}" cannot be the name of an attribute</source>
   <translation>«{name}» no puede ser el nombre de un atributo</translation>
  </message>
  <message>
   <source>This entry's XML has an error; mend it on the Source page first</source>
   <translation>El XML de esta entrada tiene un error; corríjalo primero en la página Código</translation>
  </message>
  <message>
   <source>Write a tag as &lt;name&gt;, and the character {sign} as \{sign}</source>
   <translation>Escriba una etiqueta como &lt;nombre&gt;, y el carácter {sign} como \{sign}</translation>
  </message>
  <message>
   <source>Some bytes here are not in the encoding that the file declares (UTF-8 if it declares none); correct the encoding on its first line, or convert the file</source>
   <translation>Aquí hay bytes que no están en la codificación que declara el archivo (UTF-8 si no declara ninguna); corríjala en la primera línea o convierta el archivo</translation>
  </message>
  <message>
   <source>An entry cannot hold {element}; use &lt;i&gt;, &lt;p&gt;, &lt;par&gt;, &lt;re&gt; or &lt;ig&gt;</source>
   <translation>Una entrada no puede contener {element}; use &lt;i&gt;, &lt;p&gt;, &lt;par&gt;, &lt;re&gt; o &lt;ig&gt;</translation>
  </message>
  <message>
   <source>Write {element} as &lt;{name} n="name"/&gt;</source>
   <translation>Escriba {element} como &lt;{name} n="nombre"/&gt;</translation>
  </message>
  <message>
   <source>write &amp; as &amp;amp;</source>
   <translation>escriba &amp; como &amp;amp;</translation>
  </message>
  <message>
   <source>Broken XML: {reason}</source>
   <translation>XML mal formado: {reason}</translation>
  </message>
  <message>
   <source>The text "{text}" must be inside &lt;i&gt;, &lt;l&gt; or &lt;r&gt;</source>
   <translation>El texto «{text}» debe ir dentro de &lt;i&gt;, &lt;l&gt; o &lt;r&gt;</translation>
  </message>
  <message>
   <source>A pair &lt;p&gt; must hold one &lt;l&gt; and then one &lt;r&gt;</source>
   <translation>Un par &lt;p&gt; debe contener un &lt;l&gt; y después un &lt;r&gt;</translation>
  </message>
  <message>
   <source>&lt;re&gt; must hold a regular expression, as plain text</source>
   <translation>&lt;re&gt; debe contener una expresión regular, como texto simple</translation>
  </message>
  <message>
   <source>The entry is not closed; end it with &lt;/e&gt;</source>
   <translation>La entrada no está cerrada; termínela con &lt;/e&gt;</translation>
  </message>
  <message>
   <source>The comment is not closed; end it with --&gt;</source>
   <translation>El comentario no está cerrado; termínelo con --&gt;</translation>
  </message>
  <message>
   <source>A dictionary cannot hold this &lt;?…?&gt; line; remove it</source>
   <translation>Un diccionario no puede contener esta línea &lt;?…?&gt;; quítela</translation>
  </message>
  <message>
   <source>The tag is not closed; end it with &gt;</source>
   <translation>La marca no está cerrada; termínela con &gt;</translation>
  </message>
  <message>
   <source>remove the control character U+{code}</source>
   <translation>quite el carácter de control U+{code}</translation>
  </message>
  <message>
   <source>Write this end tag as &lt;/{name}&gt;</source>
   <translation>Escriba esta marca de cierre como &lt;/{name}&gt;</translation>
  </message>
  <message>
   <source>{parent} cannot hold {element}</source>
   <translation>{parent} no puede contener {element}</translation>
  </message>
  <message>
   <source>Write {element} as &lt;{name}/&gt;, with nothing inside</source>
   <translation>Escriba {element} como &lt;{name}/&gt;, sin nada dentro</translation>
  </message>
  <message>
   <source>No such file or directory</source>
   <translation>No existe el archivo o la carpeta</translation>
  </message>
  <message>
   <source>Permission denied</source>
   <translation>Permiso denegado</translation>
  </message>
  <message>
   <source>Is a directory</source>
   <translation>Es una carpeta</translation>
  </message>
  <message>
   <source>No space left on device</source>
   <translation>No queda espacio en el disco</translation>
  </message>
  <message>
   <source>Read-only file system</source>
   <translation>El disco es de solo lectura</translation>
  </message>
  <message>
   <source>{file}: the file is over the limit of {size} MB</source>
   <translation>{file}: el archivo supera el límite de {size} MB</translation>
  </message>
  <message>
   <source>{file}: this is {role}; choose another name for the output</source>
   <translation>{file}: es {role}; elija otro nombre para el resultado</translation>
  </message>
  <message>
   <source>The file is read-only</source>
   <translation>El archivo es de solo lectura</translation>
  </message>
  <message>
   <source>also an input</source>
   <translation>también un archivo de partida</translation>
  </message>
  <message>
   <source>an ACX file</source>
   <translation>un archivo ACX</translation>
  </message>
  <message>
   <source>compounding rules</source>
   <translation>reglas de composición</translation>
  </message>
  <message>
   <source>settings for suggestions</source>
   <translation>ajustes de las sugerencias</translation>
  </message>
  <message>
   <source>conversions of input and output</source>
   <translation>conversiones de entrada y salida</translation>
  </message>
  <message>
   <source>rules for splitting text into words</source>
   <translation>reglas para dividir el texto en palabras</translation>
  </message>
  <message>
   <source>rules for capitals</source>
   <translation>reglas de mayúsculas</translation>
  </message>
  <message>
   <source>warnings about rare words</source>
   <translation>avisos sobre palabras raras</translation>
  </message>
  <message>
   <source>details of the dictionary</source>
   <translation>datos del diccionario</translation>
  </message>
  <message>
   <source>spellings by sound</source>
   <translation>grafías fonéticas</translation>
  </message>
  <message>
   <source>allomorphs</source>
   <translation>alomorfos</translation>
  </message>
  <message>
   <source>parts</source>
   <comment>of a compound</comment>
   <translation>partes</translation>
  </message>
  <message>
   <source>hyphenation</source>
   <translation>división silábica</translation>
  </message>
  <message>
   <source>words that occur only in compounds (ONLYINCOMPOUND)</source>
   <translation>palabras que solo aparecen en compuestos (ONLYINCOMPOUND)</translation>
  </message>
  <message>
   <source>the rule is cut short; write {kind} FLAG STRIP ADD CONDITION</source>
   <translation>la regla está incompleta; escriba {kind} MARCA QUITAR AÑADIR CONDICIÓN</translation>
  </message>
  <message>
   <source>the rule has no heading; put {kind} {flag} Y 1 above it</source>
   <translation>la regla no tiene cabecera; ponga encima {kind} {flag} Y 1</translation>
  </message>
  <message>
   <source>affixes that occur only in compounds (ONLYINCOMPOUND)</source>
   <translation>afijos que solo aparecen en compuestos (ONLYINCOMPOUND)</translation>
  </message>
  <message>
   <source>rules that fit no word, as the condition contradicts what they strip</source>
   <translation>reglas que no valen para ninguna palabra, pues la condición contradice lo que quitan</translation>
  </message>
  <message>
   <source>there is no {kind} line number {number}; the last is {last}</source>
   <translation>no hay una línea {kind} número {number}; la última es la {last}</translation>
  </message>
  <message>
   <source>the type of flags is not known; write FLAG long, FLAG num or FLAG UTF-8</source>
   <translation>no se conoce el tipo de marcas; escriba FLAG long, FLAG num o FLAG UTF-8</translation>
  </message>
  <message>
   <source>optional letters (IGNORE): words are known only without them</source>
   <translation>letras opcionales (IGNORE): las palabras solo se reconocen sin ellas</translation>
  </message>
  <message>
   <source>a setting that is not known</source>
   <translation>un ajuste desconocido</translation>
  </message>
  <message>
   <source>the rule has over {limit:,} combinations; give it fewer</source>
   <translation>la regla tiene más de {limit:,} combinaciones; redúzcalas</translation>
  </message>
  <message>
   <source>the meta-function belongs to no flag; move it below a flag line</source>
   <translation>la metafunción no pertenece a ninguna marca; póngala bajo una línea flag</translation>
  </message>
  <message>
   <source>this is no rule of a flag; write, below a flag line, one such as A R &gt; -AR, O</source>
   <translation>no es una regla de una marca; escriba, bajo una línea flag, una como A R &gt; -AR, O</translation>
  </message>
  <message>
   <source>only a suffix can take nested endings; write &gt; in place of ?</source>
   <translation>solo un sufijo admite terminaciones anidadas; escriba &gt; en lugar de ?</translation>
  </message>
  <message>
   <source>there are no endings for ?; list them above, in #E{missing} lines</source>
   <translation>no hay terminaciones para ?; lístelas más arriba, en líneas #E{missing}</translation>
  </message>
  <message>
   <source>the flag is in no section; put prefixes or suffixes above it</source>
   <translation>la marca no está en ninguna sección; ponga encima prefixes o suffixes</translation>
  </message>
  <message>
   <source>affixes that occur only in compounds (flag ~)</source>
   <translation>afijos que solo aparecen en compuestos (flag ~)</translation>
  </message>
  <message>
   <source>spellings for text formatters (altstringtype)</source>
   <translation>grafías para procesadores de texto (altstringtype)</translation>
  </message>
  <message>
   <source>the condition {pattern} has an unclosed [; close it</source>
   <translation>la condición {pattern} tiene un [ sin cerrar; ciérrelo</translation>
  </message>
  <message>
   <source>Hunspell or Aspell</source>
   <translation>Hunspell o Aspell</translation>
  </message>
  <message>
   <source>this is an affix file with no {stem}.dic; choose its word list</source>
   <translation>es un archivo de afijos sin {stem}.dic; elija su lista de palabras</translation>
  </message>
  <message>
   <source>there are no Hunspell or ispell rules here; choose an affix file</source>
   <translation>aquí no hay reglas de Hunspell ni de ispell; elija un archivo de afijos</translation>
  </message>
  <message numerus="yes">
   <source>not carried over: {what}, in {n} lines</source>
   <extracomment>not carried over: {what}</extracomment>
   <translation>
    <numerusform>no se importa: {what}</numerusform>
    <numerusform>no se importa: {what}, en {n} líneas</numerusform>
   </translation>
  </message>
  <message>
   <source>no line gave a word; choose a word list</source>
   <translation>ninguna línea dio una palabra; elija una lista de palabras</translation>
  </message>
  <message>
   <source>a word is over the limit of {limit} characters</source>
   <translation>una palabra supera el límite de {limit} caracteres</translation>
  </message>
  <message>
   <source>a word cannot hold the control character U+{code:04X}; remove it</source>
   <translation>una palabra no puede contener el carácter de control U+{code:04X}; quítelo</translation>
  </message>
  <message>
   <source>the archive is damaged, or holds over {limit}; unpack it first</source>
   <translation>el archivo comprimido está dañado o contiene más de {limit}; descomprímalo primero</translation>
  </message>
  <message>
   <source>the line is not in {encoding}; name the right encoding</source>
   <translation>la línea no está en {encoding}; indique la codificación correcta</translation>
  </message>
  <message>
   <source>it cannot be read as "{encoding}"; name its encoding</source>
   <translation>no se puede leer como "{encoding}"; indique su codificación</translation>
  </message>
  <message>
   <source>the line is over the limit of {limit:,} characters</source>
   <translation>la línea supera el límite de {limit:,} caracteres</translation>
  </message>
  <message>
   <source>the word is empty; fill it in</source>
   <translation>la palabra está vacía; escríbala</translation>
  </message>
  <message>
   <source>how words sound</source>
   <translation>la pronunciación de las palabras</translation>
  </message>
  <message>
   <source>{text} is not a weight; write a number such as 0.5</source>
   <translation>{text} no es un peso; escriba un número como 0.5</translation>
  </message>
  <message>
   <source>a path through this line ends without reading anything; give it an input symbol, or remove it</source>
   <translation>un camino que pasa por esta línea acaba sin leer nada; dele un símbolo de entrada o elimínelo</translation>
  </message>
  <message>
   <source>there are no arcs; write one to a line, then the final states</source>
   <translation>no hay arcos; escriba uno por línea y después los estados finales</translation>
  </message>
  <message>
   <source>no path reaches a final state, so the file may be cut short; list each final state on a line of its own</source>
   <translation>ningún camino llega a un estado final, así que el archivo puede estar truncado; ponga cada estado final en su propia línea</translation>
  </message>
  <message>
   <source>the text is cut short or not in UTF-8; save it as UTF-8</source>
   <translation>el texto está truncado o no está en UTF-8; guárdelo como UTF-8</translation>
  </message>
  <message>
   <source>{text} is not a state's number; write source, target, input and output, with tabs between them</source>
   <translation>{text} no es un número de estado; escriba origen, destino, entrada y salida, separados por tabuladores</translation>
  </message>
  <message>
   <source>a symbol is over the limit of {n:,} characters; shorten it</source>
   <translation>un símbolo supera el límite de {n:,} caracteres; acórtelo</translation>
  </message>
  <message>
   <source>a symbol holds a NUL, so the file is damaged; write it again</source>
   <translation>un símbolo contiene un NUL, así que el archivo está dañado; vuelva a escribirlo</translation>
  </message>
  <message>
   <source>a loop through this line comes before any input and reads none; give it an input symbol, or remove it</source>
   <translation>un bucle que pasa por esta línea precede a toda entrada y no lee nada; dele un símbolo de entrada o elimínelo</translation>
  </message>
  <message>
   <source>too many columns; write source, target, input, output and weight</source>
   <translation>demasiadas columnas; escriba origen, destino, entrada, salida y peso</translation>
  </message>
  <message>
   <source>{file}: the file is cut short, damaged or not a transducer; compile it again</source>
   <translation>{file}: el archivo está truncado, dañado o no es un transductor; vuelva a compilarlo</translation>
  </message>
  <message>
   <source>{file}: the file is damaged, or uses features of a later lttoolbox; compile it again</source>
   <translation>{file}: el archivo está dañado o usa funciones de un lttoolbox posterior; vuelva a compilarlo</translation>
  </message>
  <message>
   <source>a list of restored characters</source>
   <translation>una lista de caracteres restaurados</translation>
  </message>
  <message>
   <source>This is not {kind}: it has no &lt;{name}&gt; element</source>
   <translation>Esto no es {kind}: no tiene el elemento &lt;{name}&gt;</translation>
  </message>
  <message>
   <source>a list of ignored characters</source>
   <translation>una lista de caracteres ignorados</translation>
  </message>
  <message>
   <source>The value "{value}" must be one character</source>
   <translation>El valor "{value}" debe ser un solo carácter</translation>
  </message>
  <message>
   <source>This is not {kind}: it is empty</source>
   <translation>Esto no es {kind}: está vacío</translation>
  </message>
  <message>
   <source>{path}: a tag mapping starts with version = {version}</source>
   <translation>{path}: una correspondencia de etiquetas empieza por version = {version}</translation>
  </message>
  <message>
   <source>{path}: [codes] and each of [slots] must give a text for each of their tags</source>
   <translation>{path}: [codes] y cada uno de los [slots] deben dar un texto para cada etiqueta</translation>
  </message>
  <message>
   <source>{path}: the slot {slot} is not among the [slots]</source>
   <translation>{path}: la casilla {slot} no está entre los [slots]</translation>
  </message>
  <message>
   <source>{path}: the file's encoding is not UTF-8; convert it</source>
   <translation>{path}: la codificación del archivo no es UTF-8; conviértalo</translation>
  </message>
  <message>
   <source>{path}: this is not TOML: {error}</source>
   <translation>{path}: esto no es TOML: {error}</translation>
  </message>
  <message>
   <source>the category is empty; give it after the full stop</source>
   <translation>la categoría está vacía; póngala tras el punto</translation>
  </message>
  <message>
   <source>this is not form,lemma.CATEGORY; write a comma that is text as \,</source>
   <translation>no es forma,lema.CATEGORÍA; una coma que sea texto se escribe \,</translation>
  </message>
  <message>
   <source>The dictionary has {forms:,} forms, over the limit of {limit:,}; the command dix expand can list any number</source>
   <translation>El diccionario tiene {forms:,} formas y el límite es {limit:,}; la orden dix expand no tiene límite</translation>
  </message>
  <message>
   <source>Listing the forms</source>
   <translation>Listando las formas</translation>
  </message>
  <message>
   <source>the lemma is empty; fill it in</source>
   <translation>el lema está vacío; escríbalo</translation>
  </message>
  <message>
   <source>the form is empty; fill it in</source>
   <translation>la forma está vacía; escríbala</translation>
  </message>
  <message>
   <source>the codes make over {limit:,} readings; part them into several lines</source>
   <translation>los códigos dan más de {limit:,} lecturas; repártalos en varias líneas</translation>
  </message>
  <message>
   <source>there is no colon; write form:analysis</source>
   <translation>faltan los dos puntos; escriba forma:análisis</translation>
  </message>
  <message>
   <source>there are several colons; write those that are text as \:</source>
   <translation>hay dos puntos varias veces; los que sean texto se escriben \:</translation>
  </message>
  <message>
   <source>the analysis is empty; fill it in</source>
   <translation>el análisis está vacío; escríbalo</translation>
  </message>
  <message>
   <source>a tag is not closed; end it with &gt;</source>
   <translation>hay una etiqueta sin cerrar; termínela con &gt;</translation>
  </message>
  <message>
   <source>a regular expression stands for no fixed form; add it as an entry of its own</source>
   <translation>una expresión regular no es una forma fija; añádala como entrada aparte</translation>
  </message>
  <message>
   <source>only analysed</source>
   <translation>solo se analiza</translation>
  </message>
  <message>
   <source>only generated</source>
   <translation>solo se genera</translation>
  </message>
  <message>
   <source>title</source>
   <translation>título</translation>
  </message>
  <message>
   <source>this looks like the word list of a spelling dictionary; name its affix file (.aff) too</source>
   <translation>parece la lista de palabras de un diccionario ortográfico; indique también su archivo de afijos (.aff)</translation>
  </message>
  <message>
   <source>lt-expand pairs</source>
   <translation>Pares de lt-expand</translation>
  </message>
  <message>
   <source>Table (UniMorph, TSV, CSV)</source>
   <translation>Tabla (UniMorph, TSV, CSV)</translation>
  </message>
  <message>
   <source>DELAF (Ortega: a line for each form)</source>
   <translation>DELAF (Ortega: una línea por forma)</translation>
  </message>
  <message>
   <source>{label} as &lt;{name}&gt;</source>
   <translation>{label} como &lt;{name}&gt;</translation>
  </message>
  <message>
   <source>{names}, and {more:,} more</source>
   <translation>{names} y {more:,} más</translation>
  </message>
  <message>
   <source>the format of this list cannot be told; name it: {names}</source>
   <translation>no se reconoce el formato de esta lista; indíquelo: {names}</translation>
  </message>
  <message>
   <source>Renamed so that lttoolbox can run them: {tags}.</source>
   <translation>Renombradas para que lttoolbox las admita: {tags}.</translation>
  </message>
  <message>
   <source>XML cannot hold the control character U+{code:04X}; remove it</source>
   <translation>XML no admite el carácter de control U+{code:04X}; quítelo</translation>
  </message>
  <message>
   <source>a form or its analysis is over the limit of {limit:,} characters</source>
   <translation>una forma o su análisis supera el límite de {limit:,} caracteres</translation>
  </message>
  <message>
   <source>this is read as {format}, and only a table can be given a part of speech</source>
   <translation>se lee como {format}, y solo a una tabla se le puede dar una categoría</translation>
  </message>
  <message>
   <source>there are no forms at the start of the file; choose a list of forms</source>
   <translation>no hay formas al principio del archivo; elija una lista de formas</translation>
  </message>
  <message>
   <source>this is XML, not a list of forms; a .dix dictionary is opened, not imported</source>
   <translation>es XML, no una lista de formas; un diccionario .dix se abre, no se importa</translation>
  </message>
  <message>
   <source>ANSI is taken to be cp1252; name another encoding if letters are wrong.</source>
   <translation>ANSI se interpreta como cp1252; indique otra codificación si hay letras erróneas.</translation>
  </message>
  <message numerus="yes">
   <source>Lines 1 to {n} are taken as titles.</source>
   <extracomment>Line {n} is taken as titles.</extracomment>
   <translation>
    <numerusform>La línea {n} se toma como títulos.</numerusform>
    <numerusform>Las líneas 1 a {n} se toman como títulos.</numerusform>
   </translation>
  </message>
  <message>
   <source>Lines left out as comments: {comments:,}.</source>
   <translation>Líneas omitidas por ser comentarios: {comments:,}.</translation>
  </message>
  <message>
   <source>Columns left out: {names}.</source>
   <translation>Columnas excluidas: {names}.</translation>
  </message>
  <message>
   <source>The table gives no part of speech, so every word has &lt;{pos}&gt;; you can name one.</source>
   <translation>La tabla no da la categoría, así que todas las palabras llevan &lt;{pos}&gt;; puede indicar una.</translation>
  </message>
  <message>
   <source>the line is not in UTF-8, as the others are; type it again</source>
   <translation>la línea no está en UTF-8, como las demás; escríbala de nuevo</translation>
  </message>
  <message>
   <source>the part of speech is empty; give it as the fourth field</source>
   <translation>la categoría está vacía; póngala en el cuarto campo</translation>
  </message>
  <message>
   <source>there are not four fields; write lemma; form; tags; part of speech</source>
   <translation>no hay cuatro campos; escriba lema; forma; etiquetas; categoría</translation>
  </message>
  <message>
   <source>Lemma</source>
   <translation>Lema</translation>
  </message>
  <message>
   <source>Form</source>
   <translation>Forma</translation>
  </message>
  <message>
   <source>Part of speech</source>
   <translation>Categoría</translation>
  </message>
  <message>
   <source>Leave out</source>
   <translation>Excluir</translation>
  </message>
  <message>
   <source>the row has no forms; fill them in</source>
   <translation>la fila no tiene formas; escríbalas</translation>
  </message>
  <message>
   <source>the table has {columns} columns, and this row {cells}; check its separators</source>
   <translation>la tabla tiene {columns} columnas y esta fila {cells}; revise sus separadores</translation>
  </message>
  <message>
   <source>one column, and only one, must hold the lemma; say which</source>
   <translation>una columna, y solo una, debe contener el lema; indique cuál</translation>
  </message>
  <message>
   <source>several columns of forms need a title row that gives their tags; add one</source>
   <translation>varias columnas de formas necesitan una fila de títulos con sus etiquetas; añádala</translation>
  </message>
  <message>
   <source>this is a spreadsheet or an archive; save it as CSV, or unpack it</source>
   <translation>es una hoja de cálculo o un archivo comprimido; guárdelo como CSV o descomprímalo</translation>
  </message>
  <message>
   <source>the text is not in UTF-8; name its encoding, such as cp1252</source>
   <translation>el texto no está en UTF-8; indique su codificación, como cp1252</translation>
  </message>
  <message>
   <source>the encoding "{codec}" is not known; name one such as cp1252</source>
   <translation>no se conoce la codificación "{codec}"; indique una como cp1252</translation>
  </message>
  <message>
   <source>the text is not in {encoding}; name its encoding</source>
   <translation>el texto no está en {encoding}; indique su codificación</translation>
  </message>
  <message>
   <source>Left out, as regular expressions</source>
   <translation>Excluidas por ser expresiones regulares</translation>
  </message>
  <message>
   <source>Left out, as they join several words, or have tags elsewhere than after the lemma</source>
   <translation>Excluidas por unir varias palabras o llevar etiquetas en otro sitio que tras el lema</translation>
  </message>
  <message>
   <source>Left out, as they have no part of speech</source>
   <translation>Excluidas por no tener categoría</translation>
  </message>
  <message>
   <source>Left out, as the format cannot spell their letters or tags</source>
   <translation>Excluidas porque el formato no admite sus letras o etiquetas</translation>
  </message>
  <message>
   <source>Written without their one-way restriction</source>
   <translation>Escritas sin su restricción de sentido</translation>
  </message>
  <message>
   <source>Written without their mark # or ~</source>
   <translation>Escritas sin su marca # o ~</translation>
  </message>
  <message>
   <source>UniMorph table (TSV)</source>
   <translation>Tabla de UniMorph (TSV)</translation>
  </message>
  <message>
   <source>Table for a spreadsheet (CSV)</source>
   <translation>Tabla para hoja de cálculo (CSV)</translation>
  </message>
  <message>
   <source>{what}: {count:,}, such as {example}</source>
   <translation>{what}: {count:,}, como {example}</translation>
  </message>
  <message numerus="yes">
   <source>{file} has {n} lines</source>
   <extracomment>{file} has {n} line</extracomment>
   <translation>
    <numerusform>{file} tiene {n} línea</numerusform>
    <numerusform>{file} tiene {n} líneas</numerusform>
   </translation>
  </message>
  <message>
   <source>save it as plain text in UTF-8</source>
   <translation>guárdelo como texto sin formato en UTF-8</translation>
  </message>
  <message>
   <source>{entity} is not expanded; write its text instead</source>
   <translation>{entity} no se expande; escriba su texto en su lugar</translation>
  </message>
  <message>
   <source>there are no sentence pairs here; give two files, a TSV or a TMX</source>
   <translation>aquí no hay pares de frases; dé dos archivos, un TSV o un TMX</translation>
  </message>
  <message>
   <source>{one} but {other}; each line must be the translation of the same line in the other file</source>
   <translation>{one}, pero {other}; cada línea debe ser la traducción de la misma línea del otro archivo</translation>
  </message>
  <message>
   <source>there is no tab between a sentence and its translation; save the file with tabs between its columns, or give the translations as a second file</source>
   <translation>no hay tabulador entre una frase y su traducción; guarde el archivo con tabuladores entre las columnas, o dé las traducciones en un segundo archivo</translation>
  </message>
  <message>
   <source>there are {n} columns; keep only the sentence and its translation</source>
   <translation>hay {n} columnas; deje solo la frase y su traducción</translation>
  </message>
  <message>
   <source>none named</source>
   <translation>no se indica ninguna</translation>
  </message>
  <message>
   <source>the TMX must have two languages ({names}); export one pair from it</source>
   <translation>el TMX debe tener dos lenguas ({names}); exporte de él un solo par</translation>
  </message>
  <message>
   <source>entities are not expanded; write their text in their place</source>
   <translation>las entidades no se expanden; escriba su texto en su lugar</translation>
  </message>
  <message>
   <source>this XML has no &lt;tmx&gt; element; give two files, a TSV or a TMX</source>
   <translation>este XML no tiene el elemento &lt;tmx&gt;; dé dos archivos, un TSV o un TMX</translation>
  </message>
  <message>
   <source>broken XML: {reason}</source>
   <translation>XML mal formado: {reason}</translation>
  </message>
  <message>
   <source>the text is not in UTF-8</source>
   <translation>el texto no está en UTF-8</translation>
  </message>
  <message>
   <source>{language} (model-translated)</source>
   <translation>{language} (traducido por un modelo)</translation>
  </message>
  <message>
   <source>A workbench for Apertium's .dix dictionaries.
Free software, under the MIT licence.</source>
   <translation>Un taller para los diccionarios .dix de Apertium.
Software libre, con licencia MIT.
La interfaz en español la ha traducido un modelo de lenguaje.</translation>
  </message>
  <message>
   <source>Toolbar</source>
   <translation>Barra de herramientas</translation>
  </message>
  <message>
   <source>&amp;File</source>
   <translation>&amp;Archivo</translation>
  </message>
  <message>
   <source>&amp;New</source>
   <translation>&amp;Nuevo</translation>
  </message>
  <message>
   <source>&amp;Open…</source>
   <translation>&amp;Abrir…</translation>
  </message>
  <message>
   <source>Open &amp;recent</source>
   <translation>Abrir &amp;reciente</translation>
  </message>
  <message>
   <source>Open a sa&amp;mple</source>
   <translation>Abrir una &amp;muestra</translation>
  </message>
  <message>
   <source>Reopen in another enco&amp;ding…</source>
   <translation>Reabrir con otra co&amp;dificación…</translation>
  </message>
  <message>
   <source>&amp;Import…</source>
   <translation>&amp;Importar…</translation>
  </message>
  <message>
   <source>&amp;Save</source>
   <translation>&amp;Guardar</translation>
  </message>
  <message>
   <source>Save &amp;as…</source>
   <translation>G&amp;uardar como…</translation>
  </message>
  <message>
   <source>Save the &amp;pair</source>
   <translation>Guardar el &amp;par</translation>
  </message>
  <message>
   <source>&amp;Export…</source>
   <translation>&amp;Exportar…</translation>
  </message>
  <message>
   <source>Export &amp;forms…</source>
   <translation>Exportar &amp;formas…</translation>
  </message>
  <message>
   <source>&amp;Close</source>
   <translation>&amp;Cerrar</translation>
  </message>
  <message>
   <source>&amp;Quit</source>
   <translation>&amp;Salir</translation>
  </message>
  <message>
   <source>&amp;Edit</source>
   <translation>&amp;Editar</translation>
  </message>
  <message>
   <source>&amp;Undo</source>
   <translation>&amp;Deshacer</translation>
  </message>
  <message>
   <source>&amp;Redo</source>
   <translation>&amp;Rehacer</translation>
  </message>
  <message>
   <source>&amp;Find</source>
   <translation>&amp;Buscar</translation>
  </message>
  <message>
   <source>&amp;View</source>
   <translation>&amp;Ver</translation>
  </message>
  <message>
   <source>&amp;Analyse</source>
   <translation>&amp;Analizar</translation>
  </message>
  <message>
   <source>&amp;Generate</source>
   <translation>&amp;Generar</translation>
  </message>
  <message>
   <source>Preview &amp;options</source>
   <translation>&amp;Opciones de la vista previa</translation>
  </message>
  <message>
   <source>&amp;Problems</source>
   <translation>&amp;Problemas</translation>
  </message>
  <message>
   <source>Go &amp;to…</source>
   <translation>&amp;Ir a…</translation>
  </message>
  <message>
   <source>Go to &amp;line…</source>
   <translation>Ir a la &amp;línea…</translation>
  </message>
  <message>
   <source>Go to &amp;definition</source>
   <translation>Ir a la &amp;definición</translation>
  </message>
  <message>
   <source>&amp;Back</source>
   <translation>A&amp;trás</translation>
  </message>
  <message>
   <source>&amp;Forward</source>
   <translation>Ad&amp;elante</translation>
  </message>
  <message>
   <source>Larger text</source>
   <translation>Texto más grande</translation>
  </message>
  <message>
   <source>Smaller text</source>
   <translation>Texto más pequeño</translation>
  </message>
  <message>
   <source>Normal text size</source>
   <translation>Texto de tamaño normal</translation>
  </message>
  <message>
   <source>System colours</source>
   <translation>Colores del sistema</translation>
  </message>
  <message>
   <source>Light colours</source>
   <translation>Colores claros</translation>
  </message>
  <message>
   <source>Dark colours</source>
   <translation>Colores oscuros</translation>
  </message>
  <message>
   <source>The language changes when you next start Dix Workbench.</source>
   <translation>El idioma cambiará la próxima vez que inicie Dix Workbench.</translation>
  </message>
  <message>
   <source>&amp;Dictionary</source>
   <translation>&amp;Diccionario</translation>
  </message>
  <message>
   <source>Add &amp;word</source>
   <translation>&amp;Añadir palabra</translation>
  </message>
  <message>
   <source>&amp;Dictionaries of the pair…</source>
   <translation>&amp;Diccionarios del par…</translation>
  </message>
  <message>
   <source>&amp;Sections…</source>
   <translation>&amp;Secciones…</translation>
  </message>
  <message>
   <source>&amp;Equivalent characters…</source>
   <translation>Caracteres e&amp;quivalentes…</translation>
  </message>
  <message>
   <source>&amp;Help</source>
   <translation>A&amp;yuda</translation>
  </message>
  <message>
   <source>&amp;Help on this page</source>
   <translation>&amp;Ayuda de esta página</translation>
  </message>
  <message>
   <source>&amp;Tutorial</source>
   <translation>&amp;Tutorial</translation>
  </message>
  <message>
   <source>&amp;Keyboard shortcuts</source>
   <translation>Atajos de te&amp;clado</translation>
  </message>
  <message>
   <source>&amp;About Dix Workbench</source>
   <translation>Acerca &amp;de Dix Workbench</translation>
  </message>
  <message>
   <source>Find and re&amp;place</source>
   <translation>Buscar y reem&amp;plazar</translation>
  </message>
  <message>
   <source>Find &amp;next</source>
   <translation>Buscar &amp;siguiente</translation>
  </message>
  <message>
   <source>Find pre&amp;vious</source>
   <translation>Buscar &amp;anterior</translation>
  </message>
  <message>
   <source>&amp;Complete the name</source>
   <translation>&amp;Completar el nombre</translation>
  </message>
  <message>
   <source>&amp;Colours</source>
   <translation>&amp;Colores</translation>
  </message>
  <message>
   <source>System language</source>
   <translation>Idioma del sistema</translation>
  </message>
  <message>
   <source>La&amp;nguage</source>
   <translation>Idio&amp;ma</translation>
  </message>
  <message>
   <source>New &amp;paradigm…</source>
   <translation>Nuevo &amp;paradigma…</translation>
  </message>
  <message>
   <source>New &amp;tag…</source>
   <translation>Nueva &amp;etiqueta…</translation>
  </message>
  <message>
   <source>&amp;Full table and graph of the entry…</source>
   <translation>&amp;Tabla completa y grafo de la entrada…</translation>
  </message>
  <message>
   <source>&amp;Change selected entries…</source>
   <translation>&amp;Cambiar las entradas seleccionadas…</translation>
  </message>
  <message>
   <source>None yet</source>
   <translation>Ninguno todavía</translation>
  </message>
  <message>
   <source>Against {file}</source>
   <translation>Frente a {file}</translation>
  </message>
  <message>
   <source>lost against {file}</source>
   <translation>perdida frente a {file}</translation>
  </message>
  <message>
   <source>Since {revision}</source>
   <translation>Desde {revision}</translation>
  </message>
  <message>
   <source>lost since {revision}</source>
   <translation>perdida desde {revision}</translation>
  </message>
  <message>
   <source>Since last save</source>
   <translation>Desde que se guardó</translation>
  </message>
  <message>
   <source>Since opening</source>
   <translation>Desde que se abrió</translation>
  </message>
  <message>
   <source>lost since last save</source>
   <translation>perdida desde que se guardó</translation>
  </message>
  <message>
   <source>lost since opening</source>
   <translation>perdida desde que se abrió</translation>
  </message>
  <message>
   <source>The dictionary has no file yet. Save it in a git repository first.</source>
   <translation>El diccionario aún no tiene archivo. Guárdelo antes en un repositorio git.</translation>
  </message>
  <message>
   <source>{file} is not a dictionary. Choose a .dix file.</source>
   <translation>{file} no es un diccionario. Elija un archivo .dix.</translation>
  </message>
  <message>
   <source>Opening the corpus</source>
   <translation>Abriendo el corpus</translation>
  </message>
  <message>
   <source>Your dictionary is still open, and you can save it. The details below help to find the fault.</source>
   <translation>Su diccionario sigue abierto y puede guardarlo. Los detalles ayudan a encontrar el fallo.</translation>
  </message>
  <message>
   <source>Something went wrong in Dix Workbench.</source>
   <translation>Algo ha fallado en Dix Workbench.</translation>
  </message>
  <message>
   <source>OK</source>
   <translation>Aceptar</translation>
  </message>
  <message>
   <source>Add word</source>
   <translation>Añadir palabra</translation>
  </message>
  <message>
   <source>Add</source>
   <translation>Añadir</translation>
  </message>
  <message>
   <source>Word</source>
   <translation>Palabra</translation>
  </message>
  <message>
   <source>A lemma or any of its forms</source>
   <translation>Un lema o cualquiera de sus formas</translation>
  </message>
  <message>
   <source>Other forms</source>
   <translation>Otras formas</translation>
  </message>
  <message>
   <source>Optional; commas between them</source>
   <translation>Opcional; separadas por comas</translation>
  </message>
  <message>
   <source>Any</source>
   <translation>Cualquiera</translation>
  </message>
  <message>
   <source>&amp;Word</source>
   <translation>&amp;Palabra</translation>
  </message>
  <message>
   <source>&amp;Part of speech</source>
   <translation>&amp;Categoría</translation>
  </message>
  <message>
   <source>Other &amp;forms</source>
   <translation>Otras &amp;formas</translation>
  </message>
  <message>
   <source>&amp;One word</source>
   <translation>&amp;Una palabra</translation>
  </message>
  <message>
   <source>A &amp;list</source>
   <translation>Una &amp;lista</translation>
  </message>
  <message>
   <source>How many words</source>
   <translation>Cuántas palabras</translation>
  </message>
  <message>
   <source>Write by &amp;hand…</source>
   <translation>Escribir a &amp;mano…</translation>
  </message>
  <message>
   <source>Learning from the dictionary…</source>
   <translation>Aprendiendo del diccionario…</translation>
  </message>
  <message>
   <source>No paradigm of this dictionary inflects words. Make one, or choose Write by hand.</source>
   <translation>Ningún paradigma de este diccionario flexiona palabras. Cree uno o elija Escribir a mano.</translation>
  </message>
  <message>
   <source>No paradigm fits. Check what you typed, or choose Write by hand.</source>
   <translation>No encaja ningún paradigma. Revise lo escrito o elija Escribir a mano.</translation>
  </message>
  <message>
   <source>Add {letters} to the &amp;alphabet</source>
   <translation>Añadir {letters} al &amp;alfabeto</translation>
  </message>
  <message>
   <source>The forms it would have</source>
   <translation>Formas que tendría</translation>
  </message>
  <message>
   <source>Type a word. The paradigms that fit it are listed, the likeliest first.</source>
   <translation>Escriba una palabra. Verá los paradigmas que le convienen, del más probable al menos.</translation>
  </message>
  <message numerus="yes">
   <source>Add {n} words</source>
   <extracomment>Add {n} word</extracomment>
   <translation>
    <numerusform>Añadir {n} palabra</numerusform>
    <numerusform>Añadir {n} palabras</numerusform>
   </translation>
  </message>
  <message>
   <source>{forms} (line {line:,})</source>
   <translation>{forms} (línea {line:,})</translation>
  </message>
  <message>
   <source>{lemma} already has this entry</source>
   <translation>{lemma} ya tiene esta entrada</translation>
  </message>
  <message>
   <source>A list can have at most {limit} words; this one has {count:,}</source>
   <translation>Una lista admite {limit} palabras como máximo; esta tiene {count:,}</translation>
  </message>
  <message>
   <source>Add anyway</source>
   <translation>Añadir de todos modos</translation>
  </message>
  <message>
   <source>There is no word to add</source>
   <translation>No hay ninguna palabra que añadir</translation>
  </message>
  <message>
   <source>Already in the dictionary: {places}</source>
   <translation>Ya está en el diccionario: {places}</translation>
  </message>
  <message>
   <source>Change the paradigm to</source>
   <translation>Cambiar el paradigma a</translation>
  </message>
  <message>
   <source>Use them for</source>
   <translation>Usarlas para</translation>
  </message>
  <message>
   <source>Move them to the section</source>
   <translation>Moverlas a la sección</translation>
  </message>
  <message>
   <source>Disable them</source>
   <translation>Desactivarlas</translation>
  </message>
  <message>
   <source>Delete them</source>
   <translation>Eliminarlas</translation>
  </message>
  <message numerus="yes">
   <source>Change {n} entries</source>
   <extracomment>Change {n} entry</extracomment>
   <translation>
    <numerusform>Cambiar {n} entrada</numerusform>
    <numerusform>Cambiar {n} entradas</numerusform>
   </translation>
  </message>
  <message>
   <source>Apply</source>
   <translation>Aplicar</translation>
  </message>
  <message>
   <source>What to do</source>
   <translation>Qué hacer</translation>
  </message>
  <message>
   <source>Section</source>
   <translation>Sección</translation>
  </message>
  <message>
   <source>Preview</source>
   <translation>Vista previa</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Eliminar</translation>
  </message>
  <message>
   <source>Choose a paradigm</source>
   <translation>Elija un paradigma</translation>
  </message>
  <message>
   <source>Now</source>
   <translation>Ahora</translation>
  </message>
  <message>
   <source>Becomes</source>
   <translation>Pasa a ser</translation>
  </message>
  <message>
   <source>unchanged</source>
   <comment>entry</comment>
   <translation>sin cambios</translation>
  </message>
  <message>
   <source>deleted</source>
   <comment>entry</comment>
   <translation>eliminada</translation>
  </message>
  <message>
   <source>lemma does not fit</source>
   <translation>el lema no encaja</translation>
  </message>
  <message>
   <source>Keep mine</source>
   <translation>Conservar lo mío</translation>
  </message>
  <message>
   <source>Take the file's</source>
   <translation>Tomar lo del archivo</translation>
  </message>
  <message>
   <source>Keep both</source>
   <translation>Conservar ambos</translation>
  </message>
  <message numerus="yes">
   <source>Another program changed the file in {n} places that you changed too. Everything else merges.</source>
   <extracomment>Another program changed the file in {n} place that you changed too. Everything else merges.</extracomment>
   <translation>
    <numerusform>Otro programa modificó el archivo en {n} lugar que usted también modificó. Lo demás se fusiona.</numerusform>
    <numerusform>Otro programa modificó el archivo en {n} lugares que usted también modificó. Lo demás se fusiona.</numerusform>
   </translation>
  </message>
  <message>
   <source>Conflicting changes</source>
   <translation>Cambios en conflicto</translation>
  </message>
  <message>
   <source>Merge</source>
   <translation>Fusionar</translation>
  </message>
  <message>
   <source>Conflicts</source>
   <translation>Conflictos</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Más tarde</translation>
  </message>
  <message numerus="yes">
   <source>Choose what to keep in {n} more places</source>
   <extracomment>Choose what to keep in {n} more place</extracomment>
   <translation>
    <numerusform>Elija qué conservar en {n} lugar más</numerusform>
    <numerusform>Elija qué conservar en {n} lugares más</numerusform>
   </translation>
  </message>
  <message>
   <source>Deleted</source>
   <translation>Eliminado</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Línea</translation>
  </message>
  <message>
   <source>Where</source>
   <translation>Dónde</translation>
  </message>
  <message>
   <source>Choice</source>
   <translation>Elección</translation>
  </message>
  <message>
   <source>Mine</source>
   <translation>Lo mío</translation>
  </message>
  <message>
   <source>The file's</source>
   <translation>Lo del archivo</translation>
  </message>
  <message>
   <source>● not chosen</source>
   <translation>● sin elegir</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nombre</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <source>None yet. For instance, let ş stand for ș, or a curly apostrophe for a straight one.</source>
   <translation>Aún no hay ninguno. Por ejemplo, ş puede valer por ș, o un apóstrofo curvo por uno recto.</translation>
  </message>
  <message>
   <source>An analyser exported with this file also accepts these characters in place of the dictionary's.</source>
   <translation>Un analizador exportado con este archivo acepta también estos caracteres en lugar de los del diccionario.</translation>
  </message>
  <message>
   <source>Save the dictionary first.</source>
   <translation>Guarde primero el diccionario.</translation>
  </message>
  <message>
   <source>Equivalent characters are kept in an ACX file beside it.</source>
   <translation>Los caracteres equivalentes se guardan a su lado, en un archivo ACX.</translation>
  </message>
  <message>
   <source>Equivalent characters</source>
   <translation>Caracteres equivalentes</translation>
  </message>
  <message>
   <source>Save {file}</source>
   <translation>Guardar {file}</translation>
  </message>
  <message>
   <source>Character</source>
   <translation>Carácter</translation>
  </message>
  <message>
   <source>Character in entries</source>
   <translation>Carácter de las entradas</translation>
  </message>
  <message>
   <source>Its equivalents</source>
   <translation>Sus equivalentes</translation>
  </message>
  <message>
   <source>Its equivalents in text</source>
   <translation>Equivalentes en el texto</translation>
  </message>
  <message>
   <source>Give one character, and one or more equivalents</source>
   <translation>Indique un carácter y uno o más equivalentes</translation>
  </message>
  <message>
   <source>The equivalent characters could not be read.</source>
   <translation>No se han podido leer los caracteres equivalentes.</translation>
  </message>
  <message>
   <source>{file} was changed by another program; cancel, and open it again</source>
   <translation>Otro programa ha cambiado {file}; cancele y vuelva a abrirlo</translation>
  </message>
  <message>
   <source>Where entries have</source>
   <translation>Donde las entradas tienen</translation>
  </message>
  <message>
   <source>Text may also have</source>
   <translation>El texto puede tener también</translation>
  </message>
  <message>
   <source>It has exactly these analyses, one to a line:</source>
   <translation>Tiene exactamente estos análisis, uno por línea:</translation>
  </message>
  <message>
   <source>It must not be accepted</source>
   <translation>No debe aceptarse</translation>
  </message>
  <message>
   <source>Analyses</source>
   <translation>Análisis</translation>
  </message>
  <message>
   <source>cat&lt;n&gt;&lt;pl&gt;</source>
   <translation>gato&lt;n&gt;&lt;m&gt;&lt;pl&gt;</translation>
  </message>
  <message>
   <source>Type the word.</source>
   <translation>Escriba la palabra.</translation>
  </message>
  <message>
   <source>Type the word's analyses, or choose that it must not be accepted.</source>
   <translation>Escriba los análisis de la palabra o indique que no debe aceptarse.</translation>
  </message>
  <message>
   <source>{word} has an example already; edit that one.</source>
   <translation>{word} ya tiene un ejemplo; edite ese.</translation>
  </message>
  <message>
   <source>Edit example</source>
   <translation>Editar ejemplo</translation>
  </message>
  <message>
   <source>Save</source>
   <translation>Guardar</translation>
  </message>
  <message>
   <source>New example</source>
   <translation>Nuevo ejemplo</translation>
  </message>
  <message>
   <source>The dictionary now reads it as {analyses}</source>
   <translation>Ahora el diccionario la lee como {analyses}</translation>
  </message>
  <message>
   <source>The dictionary does not know it now.</source>
   <translation>Ahora el diccionario no la conoce.</translation>
  </message>
  <message>
   <source>Analyser (left to right)</source>
   <translation>Analizador (izq. a der.)</translation>
  </message>
  <message>
   <source>Generator (right to left)</source>
   <translation>Generador (der. a izq.)</translation>
  </message>
  <message>
   <source>Binary for lt-proc (.bin)</source>
   <translation>Binario para lt-proc (.bin)</translation>
  </message>
  <message>
   <source>AT&amp;T text for HFST</source>
   <translation>Texto AT&amp;T para HFST</translation>
  </message>
  <message>
   <source>AT&amp;T text for foma</source>
   <translation>Texto AT&amp;T para foma</translation>
  </message>
  <message>
   <source>This language is on its left</source>
   <translation>Esta lengua está a su izquierda</translation>
  </message>
  <message>
   <source>This language is on its right</source>
   <translation>Esta lengua está a su derecha</translation>
  </message>
  <message>
   <source>All variants</source>
   <translation>Todas las variantes</translation>
  </message>
  <message>
   <source>None</source>
   <comment>no variant</comment>
   <translation>Ninguna</translation>
  </message>
  <message>
   <source>To run it: {command}</source>
   <translation>Para ejecutarlo: {command}</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Exportar</translation>
  </message>
  <message>
   <source>Progress</source>
   <translation>Progreso</translation>
  </message>
  <message>
   <source>Compiles the dictionary as it is now, saved or not.</source>
   <translation>Compila el diccionario tal como está, guardado o no.</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Carpeta</translation>
  </message>
  <message>
   <source>Format</source>
   <translation>Formato</translation>
  </message>
  <message>
   <source>None</source>
   <comment>no file</comment>
   <translation>Ninguno</translation>
  </message>
  <message>
   <source>Trim the analyser to</source>
   <translation>Recortar el analizador a</translation>
  </message>
  <message>
   <source>No bilingual dictionary: keep every word</source>
   <translation>Sin diccionario bilingüe: todas las palabras</translation>
  </message>
  <message>
   <source>Choose…</source>
   <translation>Elegir…</translation>
  </message>
  <message>
   <source>Choose: {what}</source>
   <translation>Elegir: {what}</translation>
  </message>
  <message>
   <source>Choose what to export, and give each file its own name</source>
   <translation>Elija qué exportar y dé a cada archivo un nombre distinto</translation>
  </message>
  <message>
   <source>… and {n} more</source>
   <translation>… y {n} más</translation>
  </message>
  <message>
   <source>Side of this language</source>
   <translation>Lado de esta lengua</translation>
  </message>
  <message>
   <source>There is no folder {folder}</source>
   <translation>No existe la carpeta {folder}</translation>
  </message>
  <message>
   <source>Choose a folder</source>
   <translation>Elija una carpeta</translation>
  </message>
  <message>
   <source>this is the dictionary itself; choose another name for the output</source>
   <translation>es el propio diccionario; elija otro nombre para la salida</translation>
  </message>
  <message>
   <source>this is the file of equivalent characters; choose another name for the output</source>
   <translation>es el archivo de caracteres equivalentes; elija otro nombre para la salida</translation>
  </message>
  <message>
   <source>this is the bilingual dictionary; choose another name for the output</source>
   <translation>es el diccionario bilingüe; elija otro nombre para la salida</translation>
  </message>
  <message>
   <source>Reading the dictionary</source>
   <translation>Leyendo el diccionario</translation>
  </message>
  <message>
   <source>Close</source>
   <translation>Cerrar</translation>
  </message>
  <message>
   <source>… and {n} more, under Problems</source>
   <translation>… y {n} más, en Problemas</translation>
  </message>
  <message>
   <source>Export to</source>
   <translation>Exportar a</translation>
  </message>
  <message>
   <source>Nothing was exported.</source>
   <translation>No se ha exportado nada.</translation>
  </message>
  <message>
   <source>Bilingual dictionaries</source>
   <translation>Diccionarios bilingües</translation>
  </message>
  <message>
   <source>Export forms</source>
   <translation>Exportar formas</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Archivo</translation>
  </message>
  <message>
   <source>Lists every form of the dictionary as it is now, saved or not.</source>
   <translation>Lista todas las formas del diccionario tal como está ahora, guardado o no.</translation>
  </message>
  <message>
   <source>Give the file a name</source>
   <translation>Dé un nombre al archivo</translation>
  </message>
  <message>
   <source>{name} is there already; press Export again to replace it</source>
   <translation>{name} ya existe; pulse Exportar otra vez para reemplazarlo</translation>
  </message>
  <message numerus="yes">
   <source>{n} forms</source>
   <extracomment>{n} form</extracomment>
   <translation>
    <numerusform>{n} forma</numerusform>
    <numerusform>{n} formas</numerusform>
   </translation>
  </message>
  <message>
   <source>Looks like</source>
   <translation>Ejemplo</translation>
  </message>
  <message>
   <source>Finds a verb in any of its forms, then fixed words, even with other words between.</source>
   <translation>Encuentra un verbo en cualquiera de sus formas y luego unas palabras fijas, aunque haya otras en medio.</translation>
  </message>
  <message>
   <source>New idiom</source>
   <translation>Nueva locución</translation>
  </message>
  <message>
   <source>Add rule</source>
   <translation>Añadir regla</translation>
  </message>
  <message>
   <source>Verb</source>
   <translation>Verbo</translation>
  </message>
  <message>
   <source>In any form: take</source>
   <translation>En cualquier forma: dar</translation>
  </message>
  <message>
   <source>Fixed words</source>
   <translation>Palabras fijas</translation>
  </message>
  <message>
   <source>As they are written: for granted</source>
   <translation>Tal como se escriben: por sentado</translation>
  </message>
  <message>
   <source>Most words between</source>
   <translation>Máximo de palabras en medio</translation>
  </message>
  <message>
   <source>None</source>
   <comment>no words</comment>
   <translation>Ninguna</translation>
  </message>
  <message>
   <source>Type the verb.</source>
   <translation>Escriba el verbo.</translation>
  </message>
  <message>
   <source>Type the words that follow the verb.</source>
   <translation>Escriba las palabras que siguen al verbo.</translation>
  </message>
  <message>
   <source>Only for a spelling dictionary; NAME.aff is found beside NAME.dic</source>
   <translation>Solo para un diccionario ortográfico; NOMBRE.aff se busca junto a NOMBRE.dic</translation>
  </message>
  <message>
   <source>Choose a list of inflected forms: lt-expand pairs, speling, UniMorph or another table, or DELAF.
Or choose a spelling dictionary: Hunspell, Aspell or ispell.
Words that inflect alike will share a paradigm.</source>
   <translation>Elija una lista de formas flexionadas: pares de lt-expand, speling, UniMorph u otra tabla, o DELAF.
O elija un diccionario ortográfico: Hunspell, Aspell o ispell.
Las palabras que se flexionan igual compartirán paradigma.</translation>
  </message>
  <message>
   <source>Lines that were not read</source>
   <translation>Líneas no leídas</translation>
  </message>
  <message numerus="yes">
   <source>{n} lines of {name} could not be read. The rest was imported.</source>
   <extracomment>{n} line of {name} could not be read. The rest was imported.</extracomment>
   <translation>
    <numerusform>No se pudo leer {n} línea de {name}. El resto se importó.</numerusform>
    <numerusform>No se pudieron leer {n} líneas de {name}. El resto se importó.</numerusform>
   </translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Todos los archivos</translation>
  </message>
  <message>
   <source>Lists of forms</source>
   <translation>Listas de formas</translation>
  </message>
  <message>
   <source>Spelling dictionaries</source>
   <translation>Diccionarios ortográficos</translation>
  </message>
  <message>
   <source>Affix files</source>
   <translation>Archivos de afijos</translation>
  </message>
  <message>
   <source>Import forms or a spelling dictionary</source>
   <translation>Importar formas o un diccionario ortográfico</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Importar</translation>
  </message>
  <message>
   <source>The list to import</source>
   <translation>La lista que se va a importar</translation>
  </message>
  <message>
   <source>Affix file</source>
   <translation>Archivo de afijos</translation>
  </message>
  <message>
   <source>Some lines, as they are read</source>
   <translation>Algunas líneas, tal como se leen</translation>
  </message>
  <message>
   <source>Make a new dictionary</source>
   <translation>Crear un diccionario nuevo</translation>
  </message>
  <message>
   <source>Add to {name}</source>
   <translation>Añadir a {name}</translation>
  </message>
  <message>
   <source>Choose the affix file</source>
   <translation>Elegir el archivo de afijos</translation>
  </message>
  <message>
   <source>What was left out</source>
   <translation>Lo que quedó fuera</translation>
  </message>
  <message>
   <source>{name} was imported, except for the following.</source>
   <translation>Se importó {name}, salvo lo siguiente.</translation>
  </message>
  <message>
   <source>As written</source>
   <translation>Texto original</translation>
  </message>
  <message>
   <source>These are the first {count:,}; the command dix import lists them all.</source>
   <translation>Estas son las {count:,} primeras; la orden dix import las lista todas.</translation>
  </message>
  <message>
   <source>Analysis</source>
   <translation>Análisis</translation>
  </message>
  <message>
   <source>Reading the rules and words…</source>
   <translation>Leyendo las reglas y las palabras…</translation>
  </message>
  <message numerus="yes">
   <source>A sample, out of {n} words. Each will be a stem with a paradigm.</source>
   <extracomment>A sample, out of {n} word. Each will be a stem with a paradigm.</extracomment>
   <translation>
    <numerusform>Una muestra, de {n} palabra. Cada una será una raíz con un paradigma.</numerusform>
    <numerusform>Una muestra, de {n} palabras. Cada una será una raíz con un paradigma.</numerusform>
   </translation>
  </message>
  <message>
   <source>Choose the list to import</source>
   <translation>Elija la lista que quiere importar</translation>
  </message>
  <message>
   <source>There is no file {path}</source>
   <translation>No existe el archivo {path}</translation>
  </message>
  <message>
   <source>Reading the list</source>
   <translation>Leyendo la lista</translation>
  </message>
  <message>
   <source>What</source>
   <translation>Qué</translation>
  </message>
  <message>
   <source>Why it was not read</source>
   <translation>Por qué no se leyó</translation>
  </message>
  <message>
   <source>Not read: {cause}</source>
   <translation>No leída: {cause}</translation>
  </message>
  <message>
   <source>Choose the affix file too</source>
   <translation>Elija también el archivo de afijos</translation>
  </message>
  <message>
   <source>The dictionary changed meanwhile, so nothing was added; import again</source>
   <translation>El diccionario cambió entretanto y no se añadió nada; importe de nuevo</translation>
  </message>
  <message numerus="yes">
   <source>{name} is used by {n} entries and rows.</source>
   <extracomment>{name} is used by {n} entry or row.</extracomment>
   <translation>
    <numerusform>{n} entrada o fila usa {name}.</numerusform>
    <numerusform>{n} entradas y filas usan {name}.</numerusform>
   </translation>
  </message>
  <message>
   <source>Users</source>
   <translation>Usos</translation>
  </message>
  <message>
   <source>Delete paradigm</source>
   <translation>Eliminar paradigma</translation>
  </message>
  <message>
   <source>Move and delete</source>
   <translation>Mover y eliminar</translation>
  </message>
  <message>
   <source>Move users</source>
   <translation>Mover usos</translation>
  </message>
  <message>
   <source>Move</source>
   <translation>Mover</translation>
  </message>
  <message>
   <source>They need another paradigm first.</source>
   <translation>Antes hace falta otro paradigma.</translation>
  </message>
  <message>
   <source>Choose another paradigm</source>
   <translation>Elija otro paradigma</translation>
  </message>
  <message>
   <source>{target} itself continues with {name}; choose another</source>
   <translation>{target} continúa a su vez con {name}; elija otro</translation>
  </message>
  <message>
   <source>Used by</source>
   <translation>Usado por</translation>
  </message>
  <message>
   <source>Move them to</source>
   <translation>Mover a</translation>
  </message>
  <message>
   <source>▲ lemma does not fit</source>
   <translation>▲ el lema no encaja</translation>
  </message>
  <message>
   <source>Type the forms of one word, to make a paradigm for all words like it.</source>
   <translation>Escriba las formas de una palabra para crear el paradigma de todas las que son como ella.</translation>
  </message>
  <message>
   <source>New paradigm</source>
   <translation>Nuevo paradigma</translation>
  </message>
  <message>
   <source>Create</source>
   <translation>Crear</translation>
  </message>
  <message>
   <source>Model word</source>
   <translation>Palabra modelo</translation>
  </message>
  <message>
   <source>A word that inflects this way: vez</source>
   <translation>Una palabra que se flexiona así: vez</translation>
  </message>
  <message>
   <source>With any tags that all its forms have: n f</source>
   <translation>Con las etiquetas comunes a sus formas: n f</translation>
  </message>
  <message>
   <source>One to a line, each with its own tags:
vez sg
veces pl</source>
   <translation>Una por línea, cada una con sus etiquetas:
vez sg
veces pl</translation>
  </message>
  <message>
   <source>Its ending</source>
   <translation>Su terminación</translation>
  </message>
  <message>
   <source>The letters that change, if any: z</source>
   <translation>Las letras que cambian, si las hay: z</translation>
  </message>
  <message>
   <source>Add the model word as an entry too</source>
   <translation>Añadir también la palabra modelo como entrada</translation>
  </message>
  <message>
   <source>Its forms</source>
   <translation>Sus formas</translation>
  </message>
  <message>
   <source>Clone paradigm</source>
   <translation>Clonar paradigma</translation>
  </message>
  <message>
   <source>Starts with the rows of {name}.</source>
   <translation>Empieza con las filas de {name}.</translation>
  </message>
  <message>
   <source>The forms share no beginning, so the rows hold them whole.</source>
   <translation>Las formas no empiezan igual, así que las filas las guardan enteras.</translation>
  </message>
  <message>
   <source>Dictionaries (*.dix *.metadix *.xml);;All files (*)</source>
   <translation>Diccionarios (*.dix *.metadix *.xml);;Todos los archivos (*)</translation>
  </message>
  <message>
   <source>Left dictionary</source>
   <translation>Diccionario izquierdo</translation>
  </message>
  <message>
   <source>Right dictionary</source>
   <translation>Diccionario derecho</translation>
  </message>
  <message>
   <source>Choose the monolingual dictionary for each side of this bilingual one.</source>
   <translation>Elija el diccionario monolingüe de cada lado de este bilingüe.</translation>
  </message>
  <message>
   <source>Dictionaries of the pair</source>
   <translation>Diccionarios del par</translation>
  </message>
  <message>
   <source>Use these</source>
   <translation>Usar estos</translation>
  </message>
  <message>
   <source>Choose a dictionary for each side.</source>
   <translation>Elija un diccionario para cada lado.</translation>
  </message>
  <message>
   <source>{file} is the bilingual dictionary itself. Choose a monolingual one.</source>
   <translation>{file} es el propio diccionario bilingüe. Elija uno monolingüe.</translation>
  </message>
  <message>
   <source>{word} already translates as {others}; this gives it another translation.</source>
   <translation>{word} ya se traduce por {others}; esto le da otra traducción.</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Dirección</translation>
  </message>
  <message>
   <source>Choose the dictionaries…</source>
   <translation>Elegir los diccionarios…</translation>
  </message>
  <message>
   <source>There is nothing to add: the dictionaries have these words already</source>
   <translation>No hay nada que añadir: los diccionarios ya tienen estas palabras</translation>
  </message>
  <message>
   <source>{source} to {target} only</source>
   <translation>Solo de {source} a {target}</translation>
  </message>
  <message>
   <source>{word} already translates as {others}, which stays so.</source>
   <translation>{word} ya se traduce por {others}, y seguirá así.</translation>
  </message>
  <message>
   <source>Any</source>
   <comment>part of speech</comment>
   <translation>Cualquiera</translation>
  </message>
  <message>
   <source>Type the word on each side</source>
   <translation>Escriba la palabra de cada lado</translation>
  </message>
  <message>
   <source>Type the part of speech after a word, as in {word}&lt;n&gt;</source>
   <translation>Escriba la categoría tras una palabra, como en {word}&lt;n&gt;</translation>
  </message>
  <message>
   <source>&amp;Direction</source>
   <translation>&amp;Dirección</translation>
  </message>
  <message>
   <source>{file} gets:</source>
   <translation>{file} recibe:</translation>
  </message>
  <message>
   <source>with {paradigm}</source>
   <translation>con {paradigm}</translation>
  </message>
  <message>
   <source>Type the word on each side. Each dictionary that lacks it gets an entry.</source>
   <translation>Escriba la palabra de cada lado. Cada diccionario que no la tenga recibe una entrada.</translation>
  </message>
  <message>
   <source>Choose the encoding in which these words read rightly. The file's declaration is corrected to match. Nothing is written until you save, and Undo takes it back.</source>
   <translation>Elija la codificación con la que estas palabras se leen bien. La declaración del archivo se corrige para que coincida. No se escribe nada hasta que guarde, y se puede deshacer.</translation>
  </message>
  <message>
   <source>The file has only ASCII characters, which read the same in all of these.</source>
   <translation>El archivo solo tiene caracteres ASCII, que se leen igual en todas.</translation>
  </message>
  <message>
   <source>Reopen in another encoding</source>
   <translation>Reabrir con otra codificación</translation>
  </message>
  <message>
   <source>Reopen</source>
   <translation>Reabrir</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Codificación</translation>
  </message>
  <message>
   <source>Words from the file</source>
   <translation>Palabras del archivo</translation>
  </message>
  <message>
   <source>Reads now</source>
   <translation>Ahora se lee</translation>
  </message>
  <message>
   <source>Would read</source>
   <translation>Se leería</translation>
  </message>
  <message>
   <source>Edit row</source>
   <translation>Editar fila</translation>
  </message>
  <message>
   <source>Change row</source>
   <translation>Cambiar fila</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Secciones</translation>
  </message>
  <message>
   <source>Add section</source>
   <translation>Añadir sección</translation>
  </message>
  <message>
   <source>Name of a new section</source>
   <translation>Nombre de una sección nueva</translation>
  </message>
  <message>
   <source>Double-click a name or a type to change it.</source>
   <translation>Haga doble clic en un nombre o un tipo para cambiarlo.</translation>
  </message>
  <message>
   <source>Type</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <source>What it holds</source>
   <translation>Qué contiene</translation>
  </message>
  <message>
   <source>Entries</source>
   <translation>Entradas</translation>
  </message>
  <message>
   <source>Delete section</source>
   <translation>Eliminar sección</translation>
  </message>
  <message>
   <source>Not a known type</source>
   <translation>Tipo desconocido</translation>
  </message>
  <message>
   <source>Choose one TSV or TMX file of sentences with their translations, or two text files that go line for line. The language on the left of the bilingual dictionary comes first.</source>
   <translation>Elija un archivo TSV o TMX de frases con sus traducciones, o dos archivos de texto que se correspondan línea a línea. Va primero la lengua de la izquierda del diccionario bilingüe.</translation>
  </message>
  <message>
   <source>Sentence pairs</source>
   <translation>Pares de frases</translation>
  </message>
  <message>
   <source>Use these pairs</source>
   <translation>Usar estos pares</translation>
  </message>
  <message>
   <source>Choose the file of sentences</source>
   <translation>Elija el archivo de frases</translation>
  </message>
  <message>
   <source>Sentences</source>
   <translation>Frases</translation>
  </message>
  <message>
   <source>A TSV, a TMX, or the first text file</source>
   <translation>Un TSV, un TMX o el primer archivo de texto</translation>
  </message>
  <message>
   <source>Translations</source>
   <translation>Traducciones</translation>
  </message>
  <message>
   <source>None for a TSV or TMX</source>
   <translation>Nada para un TSV o un TMX</translation>
  </message>
  <message>
   <source>Views of the word</source>
   <translation>Vistas de la palabra</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabla</translation>
  </message>
  <message>
   <source>Graph</source>
   <translation>Grafo</translation>
  </message>
  <message>
   <source>{file} has been read again, and its declaration now fits. Save to keep that.</source>
   <translation>{file} se ha vuelto a leer y su declaración ya es correcta. Guarde para conservarlo.</translation>
  </message>
  <message>
   <source>Dictionaries</source>
   <translation>Diccionarios</translation>
  </message>
  <message>
   <source>untitled.dix</source>
   <translation>sin-nombre.dix</translation>
  </message>
  <message>
   <source>Open a dictionary</source>
   <translation>Abrir un diccionario</translation>
  </message>
  <message>
   <source>Reopen in another encoding…</source>
   <translation>Reabrir con otra codificación…</translation>
  </message>
  <message>
   <source>Save as</source>
   <translation>Guardar como</translation>
  </message>
  <message>
   <source>{file} holds a grammar that this window has not shown.</source>
   <translation>{file} contiene una gramática que esta ventana no ha mostrado.</translation>
  </message>
  <message>
   <source>Your work is still here, and the file is as it was.</source>
   <translation>Su trabajo sigue aquí y el archivo está como estaba.</translation>
  </message>
  <message>
   <source>Save as…</source>
   <translation>Guardar como…</translation>
  </message>
  <message>
   <source>{file} could not be saved.</source>
   <translation>No se pudo guardar {file}.</translation>
  </message>
  <message>
   <source>Discard</source>
   <translation>Descartar</translation>
  </message>
  <message>
   <source>Save the changes to {file}?</source>
   <translation>¿Guardar los cambios en {file}?</translation>
  </message>
  <message>
   <source>They are lost if you discard them.</source>
   <translation>Si los descarta, se perderán.</translation>
  </message>
  <message>
   <source>{file} is in {encoding}.</source>
   <translation>{file} está en {encoding}.</translation>
  </message>
  <message>
   <source>It cannot be read in any other encoding.</source>
   <translation>No se puede leer con ninguna otra codificación.</translation>
  </message>
  <message>
   <source>{file} was saved, but its examples were not.</source>
   <translation>Se guardó {file}, pero no sus ejemplos.</translation>
  </message>
  <message>
   <source>Keep the file's</source>
   <translation>Conservar lo del archivo</translation>
  </message>
  <message>
   <source>Which do you want to keep? The other is lost.</source>
   <translation>¿Cuál quiere conservar? La otra se perderá.</translation>
  </message>
  <message>
   <source>{file} could not be opened.</source>
   <translation>No se pudo abrir {file}.</translation>
  </message>
  <message>
   <source>{file} was saved, but its grammar was not.</source>
   <translation>Se guardó {file}, pero no su gramática.</translation>
  </message>
  <message>
   <source>line {line:,}</source>
   <translation>línea {line:,}</translation>
  </message>
  <message>
   <source>Gaps could not be looked for. {reason}</source>
   <translation>No se pudieron buscar lagunas. {reason}</translation>
  </message>
  <message>
   <source>Add word…</source>
   <translation>Añadir palabra…</translation>
  </message>
  <message>
   <source>gaps</source>
   <comment>of a pair, as a word to filter by</comment>
   <translation>lagunas</translation>
  </message>
  <message>
   <source>Unsaved grammar</source>
   <translation>Gramática sin guardar</translation>
  </message>
  <message>
   <source>The grammar cannot be read. {reason}</source>
   <translation>No se puede leer la gramática. {reason}</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Manual</translation>
  </message>
  <message>
   <source>Manual — Dix Workbench</source>
   <translation>Manual (en inglés) — Dix Workbench</translation>
  </message>
  <message>
   <source>Search the manual</source>
   <translation>Buscar en el manual</translation>
  </message>
  <message>
   <source>← Back</source>
   <translation>← Atrás</translation>
  </message>
  <message>
   <source>No page has these words.</source>
   <translation>Ninguna página contiene esas palabras.</translation>
  </message>
  <message>
   <source>{file} was changed by another program. Those changes have been merged with yours.</source>
   <translation>Otro programa modificó {file}. Esos cambios se han fusionado con los suyos.</translation>
  </message>
  <message>
   <source>{file} was changed by another program, and has been reloaded.</source>
   <translation>Otro programa modificó {file}, y se ha vuelto a cargar.</translation>
  </message>
  <message>
   <source>{file} was changed by another program. Save asks which changes to keep.</source>
   <translation>Otro programa modificó {file}. Al guardar podrá elegir qué cambios conservar.</translation>
  </message>
  <message>
   <source>{file} was deleted or moved. Its text is still here; Save writes it again.</source>
   <translation>{file} se eliminó o se movió. Su texto sigue aquí; Guardar lo vuelve a escribir.</translation>
  </message>
  <message>
   <source>The file changed, and cannot be read. {cause}</source>
   <translation>El archivo ha cambiado y no se puede leer. {cause}</translation>
  </message>
  <message>
   <source>Alphabet</source>
   <translation>Alfabeto</translation>
  </message>
  <message>
   <source>The alphabet lists the characters that words are made of.
Type or paste them above.</source>
   <translation>El alfabeto reúne los caracteres que forman las palabras.
Escríbalos o péguelos arriba.</translation>
  </message>
  <message>
   <source>Letters to add</source>
   <translation>Letras que añadir</translation>
  </message>
  <message>
   <source>Type or paste letters to add</source>
   <translation>Escriba o pegue las letras que quiera añadir</translation>
  </message>
  <message>
   <source>The alphabet</source>
   <translation>El alfabeto</translation>
  </message>
  <message>
   <source>Characters that the alphabet lacks</source>
   <translation>Caracteres que faltan en el alfabeto</translation>
  </message>
  <message>
   <source>Add selected</source>
   <translation>Añadir selección</translation>
  </message>
  <message>
   <source>Equivalent characters…</source>
   <translation>Caracteres equivalentes…</translation>
  </message>
  <message>
   <source>Used, but not in the alphabet</source>
   <translation>En uso, pero no en el alfabeto</translation>
  </message>
  <message numerus="yes">
   <source>{n} characters. They tell analysis where a word ends.</source>
   <extracomment>{n} character. It tells analysis where a word ends.</extracomment>
   <translation>
    <numerusform>{n} carácter. Indica al análisis dónde acaba una palabra.</numerusform>
    <numerusform>{n} caracteres. Indican al análisis dónde acaba una palabra.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Entries use {n} letters that it lacks.</source>
   <extracomment>Entries use {n} letter that it lacks.</extracomment>
   <translation>
    <numerusform>Las entradas usan {n} letra que le falta.</numerusform>
    <numerusform>Las entradas usan {n} letras que le faltan.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Add {n} letters</source>
   <extracomment>Add {n} letter</extracomment>
   <translation>
    <numerusform>Añadir {n} letra</numerusform>
    <numerusform>Añadir {n} letras</numerusform>
   </translation>
  </message>
  <message>
   <source>It has every letter that entries use.</source>
   <translation>Tiene todas las letras que usan las entradas.</translation>
  </message>
  <message>
   <source>Add a sign such as - or ' only if it should never end a word.</source>
   <translation>Añada un signo como - o ' solo si nunca debe cortar una palabra.</translation>
  </message>
  <message>
   <source>Reading the entries…</source>
   <translation>Leyendo las entradas…</translation>
  </message>
  <message>
   <source>Each form that your edits gain or lose appears here, under its lemma.
Edit an entry or a paradigm, or compare with a git revision or another file.</source>
   <translation>Cada forma que se gana o se pierde al editar aparece aquí, bajo su lema.
Edite una entrada o un paradigma, o compare con una revisión de git o con otro archivo.</translation>
  </message>
  <message>
   <source>The last save</source>
   <translation>Lo último guardado</translation>
  </message>
  <message>
   <source>A git revision</source>
   <translation>Una revisión de git</translation>
  </message>
  <message>
   <source>Another file…</source>
   <translation>Otro archivo…</translation>
  </message>
  <message>
   <source>in analysis only</source>
   <translation>solo en análisis</translation>
  </message>
  <message>
   <source>in generation only</source>
   <translation>solo en generación</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>Cambios</translation>
  </message>
  <message>
   <source>no edits</source>
   <translation>sin cambios</translation>
  </message>
  <message>
   <source>Compare with</source>
   <translation>Comparar con</translation>
  </message>
  <message>
   <source>Git revision</source>
   <translation>Revisión de git</translation>
  </message>
  <message>
   <source>Branch, tag or commit</source>
   <translation>Rama, etiqueta o commit</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Comparar</translation>
  </message>
  <message>
   <source>Filter changes</source>
   <translation>Filtrar cambios</translation>
  </message>
  <message>
   <source>Filter by lemma, form or tag</source>
   <translation>Filtrar por lema, forma o etiqueta</translation>
  </message>
  <message>
   <source>Forms gained and lost</source>
   <translation>Formas ganadas y perdidas</translation>
  </message>
  <message>
   <source>comparing…</source>
   <translation>comparando…</translation>
  </message>
  <message>
   <source>Both versions analyse and generate exactly the same forms.</source>
   <translation>Las dos versiones analizan y generan exactamente las mismas formas.</translation>
  </message>
  <message>
   <source>A loop makes the changes endless; some of its shortest forms are listed.</source>
   <translation>Un bucle hace infinitos los cambios; se muestran algunas de sus formas más cortas.</translation>
  </message>
  <message>
   <source>The first {shown} of {total:,} lemmas are shown; filter to see others.</source>
   <translation>Se muestran los primeros {shown} de {total:,} lemas; filtre para ver otros.</translation>
  </message>
  <message numerus="yes">
   <source>The other version has {n} errors; it leaves those entries out.</source>
   <extracomment>The other version has {n} error; it leaves those entries out.</extracomment>
   <translation>
    <numerusform>La otra versión tiene {n} error; deja fuera esas entradas.</numerusform>
    <numerusform>La otra versión tiene {n} errores; deja fuera esas entradas.</numerusform>
   </translation>
  </message>
  <message>
   <source>Click to open the entry</source>
   <translation>Pulse para abrir la entrada</translation>
  </message>
  <message>
   <source>No changed form matches the filter.</source>
   <translation>Ninguna forma cambiada coincide con el filtro.</translation>
  </message>
  <message numerus="yes">
   <source>{n} forms gained</source>
   <extracomment>{n} form gained</extracomment>
   <translation>
    <numerusform>{n} forma ganada</numerusform>
    <numerusform>{n} formas ganadas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} forms lost</source>
   <extracomment>{n} form lost</extracomment>
   <translation>
    <numerusform>{n} forma perdida</numerusform>
    <numerusform>{n} formas perdidas</numerusform>
   </translation>
  </message>
  <message>
   <source>The search stopped at its limit, so there may be more.</source>
   <translation>La búsqueda llegó a su límite, así que puede haber más.</translation>
  </message>
  <message>
   <source>+ gained</source>
   <translation>+ ganada</translation>
  </message>
  <message>
   <source>− lost</source>
   <translation>− perdida</translation>
  </message>
  <message>
   <source>and {more:,} more</source>
   <translation>y {more:,} más</translation>
  </message>
  <message>
   <source>Change</source>
   <comment>noun</comment>
   <translation>Cambio</translation>
  </message>
  <message>
   <source>no entry now</source>
   <translation>ya sin entrada</translation>
  </message>
  <message>
   <source>Open some text in the dictionary's language to see how much of it is known, and to add the commonest unknown words with one key each.
Plain text or CoNLL-U, also packed with gzip, bzip2 or xz.</source>
   <translation>Abra un texto en la lengua del diccionario para ver cuánto se reconoce y añadir, con una tecla cada una, las palabras desconocidas más frecuentes.
Texto sin formato o CoNLL-U, también comprimido con gzip, bzip2 o xz.</translation>
  </message>
  <message>
   <source>{tokens}; {unknown}. Of the known tokens {ambiguous:.0%} are ambiguous; they have {readings:.2f} readings on average.</source>
   <translation>{tokens}; {unknown}. El {ambiguous:.0%} de las conocidas son ambiguas; tienen {readings:.2f} lecturas de media.</translation>
  </message>
  <message>
   <source>Corpus</source>
   <translation>Corpus</translation>
  </message>
  <message numerus="yes">
   <source>{n} tokens</source>
   <extracomment>{n} token</extracomment>
   <translation>
    <numerusform>{n} palabra</numerusform>
    <numerusform>{n} palabras</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} unknown words</source>
   <extracomment>{n} unknown word</extracomment>
   <translation>
    <numerusform>{n} forma desconocida</numerusform>
    <numerusform>{n} formas desconocidas</numerusform>
   </translation>
  </message>
  <message>
   <source>Choose files…</source>
   <translation>Elegir archivos…</translation>
  </message>
  <message>
   <source>Choose a folder…</source>
   <translation>Elegir una carpeta…</translation>
  </message>
  <message>
   <source>Counting…</source>
   <translation>Contando…</translation>
  </message>
  <message>
   <source>Guessing paradigms…</source>
   <translation>Conjeturando paradigmas…</translation>
  </message>
  <message>
   <source>No unknown word is left.</source>
   <translation>No queda ninguna palabra desconocida.</translation>
  </message>
  <message numerus="yes">
   <source>Bring back {n} skipped</source>
   <extracomment>Bring back {n} skipped</extracomment>
   <translation>
    <numerusform>Recuperar {n} omitida</numerusform>
    <numerusform>Recuperar {n} omitidas</numerusform>
   </translation>
  </message>
  <message>
   <source>Add (Enter)</source>
   <translation>Añadir (Intro)</translation>
  </message>
  <message>
   <source>Other… (Shift+Enter)</source>
   <translation>Otra… (Mayús+Intro)</translation>
  </message>
  <message>
   <source>Skip (Delete)</source>
   <translation>Omitir (Supr)</translation>
  </message>
  <message>
   <source>{share:.2%} known</source>
   <translation>{share:.2%} conocido</translation>
  </message>
  <message>
   <source>Counting… {share:.0%}</source>
   <translation>Contando… {share:.0%}</translation>
  </message>
  <message>
   <source>Enter adds the marked entry; 1, 2 or 3 adds that one.</source>
   <translation>Intro añade la entrada marcada; 1, 2 o 3, la de ese número.</translation>
  </message>
  <message>
   <source>{keys} takes it back.</source>
   <translation>{keys} lo deshace.</translation>
  </message>
  <message>
   <source>Added</source>
   <comment>before a word</comment>
   <translation>Añadida:</translation>
  </message>
  <message>
   <source>The alphabet gains {letters}.</source>
   <translation>El alfabeto gana {letters}.</translation>
  </message>
  <message>
   <source>Skipped</source>
   <comment>before a word</comment>
   <translation>Omitida:</translation>
  </message>
  <message>
   <source>Anything</source>
   <translation>Todo</translation>
  </message>
  <message>
   <source>Filter by lemma, form, paradigm or tag</source>
   <translation>Filtrar por lema, forma, paradigma o etiqueta</translation>
  </message>
  <message>
   <source>Part of a lemma</source>
   <translation>Parte de un lema</translation>
  </message>
  <message>
   <source>An inflected form</source>
   <translation>Una forma flexionada</translation>
  </message>
  <message>
   <source>Paradigm</source>
   <translation>Paradigma</translation>
  </message>
  <message>
   <source>Part of a paradigm's name</source>
   <translation>Parte del nombre de un paradigma</translation>
  </message>
  <message>
   <source>Tag</source>
   <translation>Etiqueta</translation>
  </message>
  <message>
   <source>Tags, such as: n f</source>
   <translation>Etiquetas, por ejemplo: n f</translation>
  </message>
  <message>
   <source>Part of a section's name</source>
   <translation>Parte del nombre de una sección</translation>
  </message>
  <message>
   <source>Pattern</source>
   <translation>Patrón</translation>
  </message>
  <message>
   <source>A regular expression on the lemma, such as: ción$</source>
   <translation>Una expresión regular sobre el lema, como: ción$</translation>
  </message>
  <message>
   <source>Filter by either lemma, paradigm or tag</source>
   <translation>Filtrar por cualquier lema, paradigma o etiqueta</translation>
  </message>
  <message>
   <source>Left lemma</source>
   <translation>Lema izquierdo</translation>
  </message>
  <message>
   <source>Part of a lemma on the left</source>
   <translation>Parte de un lema de la izquierda</translation>
  </message>
  <message>
   <source>Right lemma</source>
   <translation>Lema derecho</translation>
  </message>
  <message>
   <source>Part of a lemma on the right</source>
   <translation>Parte de un lema de la derecha</translation>
  </message>
  <message>
   <source>A regular expression on either lemma, such as: ción$</source>
   <translation>Una expresión regular sobre cualquier lema, como: ción$</translation>
  </message>
  <message>
   <source>Reading the dictionary…</source>
   <translation>Leyendo el diccionario…</translation>
  </message>
  <message>
   <source>Entries are the words of the dictionary: a stem, and the paradigm that inflects it.</source>
   <translation>Las entradas son las palabras del diccionario: una raíz y el paradigma que la flexiona.</translation>
  </message>
  <message>
   <source>Filter entries</source>
   <translation>Filtrar entradas</translation>
  </message>
  <message>
   <source>Filter by</source>
   <translation>Filtrar por</translation>
  </message>
  <message>
   <source>Change selected…</source>
   <translation>Cambiar selección…</translation>
  </message>
  <message>
   <source>Sections…</source>
   <translation>Secciones…</translation>
  </message>
  <message>
   <source>No entry matches the filter. New entry adds this word.</source>
   <translation>Ninguna entrada coincide con el filtro. «Nueva entrada» añade esta palabra.</translation>
  </message>
  <message>
   <source>Each entry pairs a word with its translation.
Choose New entry.</source>
   <translation>Cada entrada empareja una palabra con su traducción.
Elija «Nueva entrada».</translation>
  </message>
  <message>
   <source>Make a paradigm on the Paradigms page, then choose New entry.</source>
   <translation>Cree un paradigma en la página Paradigmas y elija después «Nueva entrada».</translation>
  </message>
  <message numerus="yes">
   <source>{n} entries</source>
   <extracomment>{n} entry</extracomment>
   <translation>
    <numerusform>{n} entrada</numerusform>
    <numerusform>{n} entradas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{shown} of {n} entries</source>
   <extracomment>{shown} of {n} entry</extracomment>
   <translation>
    <numerusform>{shown} de {n} entrada</numerusform>
    <numerusform>{shown} de {n} entradas</numerusform>
   </translation>
  </message>
  <message>
   <source>New entry</source>
   <translation>Nueva entrada</translation>
  </message>
  <message>
   <source>Stem</source>
   <translation>Raíz</translation>
  </message>
  <message>
   <source>Forms</source>
   <translation>Formas</translation>
  </message>
  <message>
   <source>Choose Add word, or New entry.</source>
   <translation>Elija «Añadir palabra» o «Nueva entrada».</translation>
  </message>
  <message numerus="yes">
   <source>{n} selected</source>
   <extracomment>{n} selected</extracomment>
   <translation>
    <numerusform>{n} seleccionada</numerusform>
    <numerusform>{n} seleccionadas</numerusform>
   </translation>
  </message>
  <message>
   <source>no lemma</source>
   <translation>sin lema</translation>
  </message>
  <message>
   <source>An example is a word with its right analyses, or a form that must not be accepted.
Examples run again after each edit, and tell you at once if it breaks one.
Choose New example, or Pin beside a word in the preview.</source>
   <translation>Un ejemplo es una palabra con sus análisis correctos, o una forma que no debe aceptarse.
Los ejemplos se prueban tras cada edición y avisan al instante si alguno falla.
Elija Nuevo ejemplo, o Fijar junto a una palabra de la vista previa.</translation>
  </message>
  <message>
   <source>Examples</source>
   <translation>Ejemplos</translation>
  </message>
  <message numerus="yes">
   <source>{n} examples</source>
   <extracomment>{n} example</extracomment>
   <translation>
    <numerusform>{n} ejemplo</numerusform>
    <numerusform>{n} ejemplos</numerusform>
   </translation>
  </message>
  <message>
   <source>Filter examples</source>
   <translation>Filtrar ejemplos</translation>
  </message>
  <message>
   <source>Filter by word, lemma or tag</source>
   <translation>Filtrar por palabra, lema o etiqueta</translation>
  </message>
  <message>
   <source>Edit…</source>
   <translation>Editar…</translation>
  </message>
  <message>
   <source>Accept the new result</source>
   <translation>Aceptar el nuevo resultado</translation>
  </message>
  <message>
   <source>Make the example expect what the dictionary gives now</source>
   <translation>Hacer que el ejemplo espere lo que el diccionario da ahora</translation>
  </message>
  <message>
   <source>Undo the last change to the examples</source>
   <translation>Deshacer el último cambio en los ejemplos</translation>
  </message>
  <message numerus="yes">
   <source>{n} failing</source>
   <extracomment>{n} failing</extracomment>
   <translation>
    <numerusform>{n} falla</numerusform>
    <numerusform>{n} fallan</numerusform>
   </translation>
  </message>
  <message>
   <source>all passing</source>
   <translation>sin fallos</translation>
  </message>
  <message>
   <source>running…</source>
   <translation>probando…</translation>
  </message>
  <message>
   <source>No example matches the filter.</source>
   <translation>Ningún ejemplo coincide con el filtro.</translation>
  </message>
  <message>
   <source>lacks</source>
   <translation>le falta</translation>
  </message>
  <message>
   <source>also gives</source>
   <translation>da también</translation>
  </message>
  <message>
   <source>No examples yet</source>
   <translation>Aún no hay ejemplos</translation>
  </message>
  <message>
   <source>Kept in {file}</source>
   <translation>Guardados en {file}</translation>
  </message>
  <message>
   <source>They are written beside the dictionary when you save it</source>
   <translation>Se escribirán junto al diccionario cuando lo guarde</translation>
  </message>
  <message>
   <source>not accepted</source>
   <translation>no aceptada</translation>
  </message>
  <message>
   <source>Should be</source>
   <translation>Debería ser</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <source>New example…</source>
   <translation>Nuevo ejemplo…</translation>
  </message>
  <message>
   <source>passes</source>
   <translation>correcto</translation>
  </message>
  <message>
   <source>unknown</source>
   <comment>of one word</comment>
   <translation>desconocida</translation>
  </message>
  <message>
   <source>accepted as</source>
   <translation>aceptada como</translation>
  </message>
  <message>
   <source>A grammar finds multiword units that other words can split, such as “take [it] for granted”.
It is a plain text file, saved with the dictionary and beside it.</source>
   <translation>Una gramática encuentra unidades multipalabra que otras palabras pueden separar, como «da [siempre] por sentado».
Es un archivo de texto que se guarda con el diccionario y junto a él.</translation>
  </message>
  <message>
   <source>Put the cursor in a rule that has no error, to see its graph and its matches.</source>
   <translation>Ponga el cursor en una regla sin errores para ver su grafo y sus coincidencias.</translation>
  </message>
  <message>
   <source>Reading the grammar…</source>
   <translation>Leyendo la gramática…</translation>
  </message>
  <message>
   <source>Type a sentence above, or load a corpus, to see what the rule matches.</source>
   <translation>Escriba arriba una frase, o cargue un corpus, para ver qué encuentra la regla.</translation>
  </message>
  <message numerus="yes">
   <source>{n} matches</source>
   <extracomment>{n} match</extracomment>
   <translation>
    <numerusform>{n} coincidencia</numerusform>
    <numerusform>{n} coincidencias</numerusform>
   </translation>
  </message>
  <message>
   <source>Grammar</source>
   <translation>Gramática</translation>
  </message>
  <message>
   <source>The grammar does not have that.</source>
   <translation>Eso no está en la gramática.</translation>
  </message>
  <message numerus="yes">
   <source>{n} rules</source>
   <extracomment>{n} rule</extracomment>
   <translation>
    <numerusform>{n} regla</numerusform>
    <numerusform>{n} reglas</numerusform>
   </translation>
  </message>
  <message>
   <source>{matches} in the typed sentence.</source>
   <translation>{matches} en la frase escrita.</translation>
  </message>
  <message>
   <source>Errors in the grammar</source>
   <translation>Errores de la gramática</translation>
  </message>
  <message>
   <source>The rule's graph</source>
   <translation>Grafo de la regla</translation>
  </message>
  <message>
   <source>Sentence</source>
   <translation>Frase</translation>
  </message>
  <message>
   <source>Type a sentence to try the rule on</source>
   <translation>Escriba una frase para probar la regla</translation>
  </message>
  <message>
   <source>Load a corpus</source>
   <translation>Cargar un corpus</translation>
  </message>
  <message>
   <source>Find in the grammar</source>
   <translation>Buscar en la gramática</translation>
  </message>
  <message>
   <source>Find</source>
   <translation>Buscar</translation>
  </message>
  <message>
   <source>The next place that has this text.</source>
   <translation>El siguiente lugar que tenga este texto.</translation>
  </message>
  <message>
   <source>No matches.</source>
   <translation>No hay coincidencias.</translation>
  </message>
  <message>
   <source>{matches} in {sentences} so far…</source>
   <translation>{matches} en {sentences} hasta ahora…</translation>
  </message>
  <message>
   <source>{matches} in the whole corpus, {sentences}.</source>
   <translation>{matches} en todo el corpus, {sentences}.</translation>
  </message>
  <message>
   <source>stopped at {matches}, in the first {sentences} of the corpus.</source>
   <translation>se paró en {matches}, tras {sentences} del corpus.</translation>
  </message>
  <message>
   <source>{matches} in the first {sentences} of the corpus; no more are searched.</source>
   <translation>{matches} tras {sentences} del corpus; no se busca en más.</translation>
  </message>
  <message numerus="yes">
   <source>{n} sentences</source>
   <extracomment>{n} sentence</extracomment>
   <translation>
    <numerusform>{n} frase</numerusform>
    <numerusform>{n} frases</numerusform>
   </translation>
  </message>
  <message>
   <source>Spell out gaps</source>
   <translation>Detallar huecos</translation>
  </message>
  <message>
   <source>New idiom…</source>
   <translation>Nueva locución…</translation>
  </message>
  <message>
   <source>Write a rule</source>
   <translation>Escribir una regla</translation>
  </message>
  <message numerus="yes">
   <source>{n} errors</source>
   <extracomment>{n} error</extracomment>
   <translation>
    <numerusform>{n} error</numerusform>
    <numerusform>{n} errores</numerusform>
   </translation>
  </message>
  <message>
   <source>Place</source>
   <translation>Lugar</translation>
  </message>
  <message>
   <source>Copy the grammar “{name}”</source>
   <translation>Copiar la gramática «{name}»</translation>
  </message>
  <message>
   <source>line {line}, column {column}</source>
   <translation>línea {line}, columna {column}</translation>
  </message>
  <message>
   <source>Paradigms</source>
   <translation>Paradigmas</translation>
  </message>
  <message>
   <source>Filter paradigms</source>
   <translation>Filtrar paradigmas</translation>
  </message>
  <message>
   <source>Filter by name or lemma</source>
   <translation>Filtrar por nombre o lema</translation>
  </message>
  <message>
   <source>A paradigm lists the endings and tags that words share, so that each word needs only its stem.</source>
   <translation>Un paradigma reúne las terminaciones y etiquetas que comparten varias palabras; así, a cada una le basta su raíz.</translation>
  </message>
  <message>
   <source>New paradigm…</source>
   <translation>Nuevo paradigma…</translation>
  </message>
  <message>
   <source>No paradigm matches the filter.</source>
   <translation>Ningún paradigma coincide con el filtro.</translation>
  </message>
  <message>
   <source>Rename paradigm</source>
   <translation>Renombrar paradigma</translation>
  </message>
  <message>
   <source>Rename</source>
   <translation>Renombrar</translation>
  </message>
  <message>
   <source>Renames {name} wherever it is used.</source>
   <translation>Renombra {name} dondequiera que se use.</translation>
  </message>
  <message>
   <source>Clone…</source>
   <translation>Clonar…</translation>
  </message>
  <message>
   <source>Rename…</source>
   <translation>Renombrar…</translation>
  </message>
  <message>
   <source>Move users…</source>
   <translation>Mover usos…</translation>
  </message>
  <message>
   <source>New…</source>
   <comment>paradigm</comment>
   <translation>Nuevo…</translation>
  </message>
  <message>
   <source>Nothing uses {name}.</source>
   <translation>Nada usa {name}.</translation>
  </message>
  <message>
   <source>Give sentences with their translations, and the words that translate each other are proposed here as bilingual entries. Nothing changes until you accept one.</source>
   <translation>Dé frases con sus traducciones, y las palabras que se traducen entre sí se propondrán aquí como entradas bilingües. Nada cambia hasta que acepte una.</translation>
  </message>
  <message>
   <source>Looking for words that translate each other. You can use the other pages meanwhile.</source>
   <translation>Buscando palabras que se traducen entre sí. Mientras tanto puede usar las demás páginas.</translation>
  </message>
  <message>
   <source>No two known words were aligned. Check that the language on the left of this dictionary comes first.</source>
   <translation>No se alinearon dos palabras conocidas. Compruebe que va primero la lengua de la izquierda de este diccionario.</translation>
  </message>
  <message>
   <source>It needs the two monolingual dictionaries.</source>
   <translation>Hacen falta los dos diccionarios monolingües.</translation>
  </message>
  <message>
   <source>Proposals</source>
   <translation>Propuestas</translation>
  </message>
  <message>
   <source>Filter the proposals</source>
   <translation>Filtrar las propuestas</translation>
  </message>
  <message>
   <source>Filter by lemma or &lt;tag&gt;</source>
   <translation>Filtrar por lema o &lt;etiqueta&gt;</translation>
  </message>
  <message>
   <source>Proposed entries, best first</source>
   <translation>Entradas propuestas, las mejores primero</translation>
  </message>
  <message>
   <source>Accept (Enter)</source>
   <translation>Aceptar (Intro)</translation>
  </message>
  <message>
   <source>Example sentences</source>
   <translation>Frases de ejemplo</translation>
  </message>
  <message>
   <source>Propose again</source>
   <translation>Volver a proponer</translation>
  </message>
  <message>
   <source>Read the same sentence pairs with the dictionaries as they are now</source>
   <translation>Leer los mismos pares de frases con los diccionarios como están ahora</translation>
  </message>
  <message>
   <source>Sentence pairs…</source>
   <translation>Pares de frases…</translation>
  </message>
  <message>
   <source>Comparing with the dictionary…</source>
   <translation>Comparando con el diccionario…</translation>
  </message>
  <message numerus="yes">
   <source>{n} proposals</source>
   <extracomment>{n} proposal</extracomment>
   <translation>
    <numerusform>{n} propuesta</numerusform>
    <numerusform>{n} propuestas</numerusform>
   </translation>
  </message>
  <message>
   <source>{n:,} already in the dictionary</source>
   <translation>{n:,} ya en el diccionario</translation>
  </message>
  <message>
   <source>No proposal matches the filter.</source>
   <translation>Ninguna propuesta coincide con el filtro.</translation>
  </message>
  <message>
   <source>Nothing is left to review. Other sentence pairs may bring more.</source>
   <translation>No queda nada que revisar. Otros pares de frases pueden aportar más.</translation>
  </message>
  <message>
   <source>Choose sentence pairs…</source>
   <translation>Elegir pares de frases…</translation>
  </message>
  <message>
   <source>Score</source>
   <translation>Puntos</translation>
  </message>
  <message>
   <source>Aligned</source>
   <translation>Alineada</translation>
  </message>
  <message numerus="yes">
   <source>{n} sentence pairs left out as too long</source>
   <extracomment>{n} sentence pair left out as too long</extracomment>
   <translation>
    <numerusform>{n} par de frases excluido por largo</numerusform>
    <numerusform>{n} pares de frases excluidos por largos</numerusform>
   </translation>
  </message>
  <message>
   <source>Added {left} – {right}</source>
   <translation>Se añadió {left} – {right}</translation>
  </message>
  <message>
   <source>Type a sentence above to see every reading of every word.
Multiwords stand beside their words, and contractions and clitics are split.</source>
   <translation>Escriba arriba una frase para ver todas las lecturas de cada palabra.
Las unidades multipalabra aparecen junto a sus palabras, y se separan las contracciones y los clíticos.</translation>
  </message>
  <message>
   <source>A grammar joins units that other words split, such as “da siempre por sentado”.</source>
   <translation>Una gramática une las unidades que otras palabras separan, como «da siempre por sentado».</translation>
  </message>
  <message>
   <source>No rule matches.</source>
   <translation>Ninguna regla coincide.</translation>
  </message>
  <message>
   <source>Type or paste a sentence</source>
   <translation>Escriba o pegue una frase</translation>
  </message>
  <message>
   <source>Lattice before the grammar</source>
   <translation>Retículo antes de la gramática</translation>
  </message>
  <message>
   <source>Lattice after the grammar</source>
   <translation>Retículo después de la gramática</translation>
  </message>
  <message>
   <source>Matches</source>
   <translation>Coincidencias</translation>
  </message>
  <message>
   <source>Choose or write a grammar</source>
   <translation>Elegir o escribir una gramática</translation>
  </message>
  <message numerus="yes">
   <source>{n} errors in the grammar, from line {line}</source>
   <extracomment>{n} error in the grammar, at line {line}</extracomment>
   <translation>
    <numerusform>{n} error en la gramática, en la línea {line}</numerusform>
    <numerusform>{n} errores en la gramática, desde la línea {line}</numerusform>
   </translation>
  </message>
  <message>
   <source>new unit, by the rule {rule}</source>
   <translation>unidad nueva, por la regla {rule}</translation>
  </message>
  <message>
   <source>moved out of a unit</source>
   <translation>sacada de una unidad</translation>
  </message>
  <message>
   <source>not in the dictionary</source>
   <translation>no está en el diccionario</translation>
  </message>
  <message>
   <source>Click or Enter: {action}</source>
   <translation>Clic o Intro: {action}</translation>
  </message>
  <message>
   <source>Right click or the menu key: its entries</source>
   <translation>Clic derecho o tecla de menú: sus entradas</translation>
  </message>
  <message>
   <source>Export the lattice</source>
   <translation>Exportar el retículo</translation>
  </message>
  <message>
   <source>Match</source>
   <translation>Coincidencia</translation>
  </message>
  <message>
   <source>Rule</source>
   <translation>Regla</translation>
  </message>
  <message>
   <source>Open the entry “{entry}”</source>
   <translation>Abrir la entrada «{entry}»</translation>
  </message>
  <message>
   <source>Reading…</source>
   <translation>Leyendo…</translation>
  </message>
  <message>
   <source>Add the word {word}</source>
   <translation>Añadir la palabra {word}</translation>
  </message>
  <message>
   <source>Open the rule {rule}</source>
   <translation>Abrir la regla {rule}</translation>
  </message>
  <message>
   <source>Picture (SVG)…</source>
   <translation>Imagen (SVG)…</translation>
  </message>
  <message>
   <source>Data (JSON)…</source>
   <translation>Datos (JSON)…</translation>
  </message>
  <message>
   <source>Exported {file}</source>
   <translation>Se exportó {file}</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Código</translation>
  </message>
  <message>
   <source>1 to {last}</source>
   <translation>De 1 a {last}</translation>
  </message>
  <message>
   <source>Give a line from 1 to {last}</source>
   <translation>Indique una línea de 1 a {last}</translation>
  </message>
  <message>
   <source>Go to line</source>
   <translation>Ir a la línea</translation>
  </message>
  <message>
   <source>Go</source>
   <translation>Ir</translation>
  </message>
  <message>
   <source>entries</source>
   <translation>entradas</translation>
  </message>
  <message>
   <source>paradigms</source>
   <translation>paradigmas</translation>
  </message>
  <message>
   <source>lemmas</source>
   <translation>lemas</translation>
  </message>
  <message>
   <source>forms</source>
   <translation>formas</translation>
  </message>
  <message>
   <source>states in the minimal analyser</source>
   <translation>estados del analizador mínimo</translation>
  </message>
  <message>
   <source>Every entry gets its own copy of each paradigm, as it is written.</source>
   <translation>Cada entrada recibe su copia de cada paradigma, tal como está escrito.</translation>
  </message>
  <message>
   <source>Each paradigm is minimised before it is copied.</source>
   <translation>Cada paradigma se minimiza antes de copiarlo.</translation>
  </message>
  <message>
   <source>Entries that begin or end with the same paradigm share one copy.</source>
   <translation>Las entradas que empiezan o acaban en un mismo paradigma lo comparten.</translation>
  </message>
  <message>
   <source>What every method comes to in the end, and what is exported.</source>
   <translation>El resultado final de todos los métodos, y lo que se exporta.</translation>
  </message>
  <message>
   <source>Statistics</source>
   <translation>Estadísticas</translation>
  </message>
  <message>
   <source>States before minimising, as in Figure 7 of Ortiz-Rojas et al. (2005).</source>
   <translation>Estados antes de minimizar (Ortiz-Rojas et al., 2005, figura 7).</translation>
  </message>
  <message>
   <source>Pairs of a surface form and an analysis</source>
   <translation>Pares de forma superficial y análisis</translation>
  </message>
  <message>
   <source>Lemmas and forms by part of speech</source>
   <translation>Lemas y formas por categoría</translation>
  </message>
  <message>
   <source>What paradigm reuse saves</source>
   <translation>Lo que ahorra reutilizar paradigmas</translation>
  </message>
  <message>
   <source>A cyclic paradigm or a regular expression repeats. Forms that pass no loop are counted.</source>
   <translation>Un paradigma cíclico o una expresión regular se repite. Se cuentan las formas que no pasan por ningún bucle.</translation>
  </message>
  <message>
   <source>Add some entries, and their lemmas and forms are counted here.</source>
   <translation>Añada entradas y aquí se contarán sus lemas y formas.</translation>
  </message>
  <message>
   <source>Lemmas and forms are counted here, by part of speech.</source>
   <translation>Aquí se cuentan los lemas y las formas por categoría.</translation>
  </message>
  <message>
   <source>Nothing has been counted yet.</source>
   <translation>Aún no se ha contado nada.</translation>
  </message>
  <message>
   <source>Lemmas</source>
   <translation>Lemas</translation>
  </message>
  <message>
   <source>Count again</source>
   <translation>Volver a contar</translation>
  </message>
  <message>
   <source>Count</source>
   <comment>verb</comment>
   <translation>Contar</translation>
  </message>
  <message>
   <source>▲ The dictionary has been edited since these figures were counted.</source>
   <translation>▲ El diccionario ha cambiado desde que se contaron estas cifras.</translation>
  </message>
  <message>
   <source>({n} not in the analyser)</source>
   <translation>({n} fuera del analizador)</translation>
  </message>
  <message>
   <source>▲ The dictionary has errors. Its faulty entries are not counted.</source>
   <translation>▲ El diccionario tiene errores. Las entradas erróneas no se cuentan.</translation>
  </message>
  <message>
   <source>✓ These figures are those of the analyser as it is now.</source>
   <translation>✓ Estas cifras son las del analizador tal como está ahora.</translation>
  </message>
  <message>
   <source>Entries that spell out their forms are grouped into paradigms here, and paradigms that repeat each other are pointed out. Nothing changes until you accept a suggestion.</source>
   <translation>Aquí se agrupan en paradigmas las entradas escritas forma por forma, y se señalan los paradigmas que se repiten. Nada cambia hasta que usted acepta una sugerencia.</translation>
  </message>
  <message>
   <source>Nothing to suggest. To get suggestions, write out the forms of two words that inflect alike, one entry to a form.</source>
   <translation>Nada que sugerir. Para obtener sugerencias, escriba las formas de dos palabras que se flexionen igual, una entrada por forma.</translation>
  </message>
  <message>
   <source>Suggestions</source>
   <translation>Sugerencias</translation>
  </message>
  <message>
   <source>By convention, a word with a slash where its stem ends, and its part of speech: ve/z__n.</source>
   <translation>Por convención, una palabra con una barra donde acaba su raíz, y su categoría: ve/z__n.</translation>
  </message>
  <message>
   <source>Filter the suggestions</source>
   <translation>Filtrar las sugerencias</translation>
  </message>
  <message>
   <source>Filter by lemma or paradigm</source>
   <translation>Filtrar por lema o paradigma</translation>
  </message>
  <message>
   <source>Suggestions, best first</source>
   <translation>Sugerencias, de mejor a peor</translation>
  </message>
  <message>
   <source>Accept all</source>
   <translation>Aceptar todas</translation>
  </message>
  <message>
   <source>Accept all that are listed, but for likely typos, as one undo step</source>
   <translation>Aceptar todas las de la lista, salvo las posibles erratas; se deshace en un paso</translation>
  </message>
  <message>
   <source>Search again</source>
   <translation>Buscar de nuevo</translation>
  </message>
  <message>
   <source>Accept</source>
   <translation>Aceptar</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <translation>Descartar</translation>
  </message>
  <message>
   <source>Never suggest this again; a comment in the dictionary records it (Delete)</source>
   <translation>No volver a sugerirlo; queda anotado en un comentario del diccionario (Supr)</translation>
  </message>
  <message numerus="yes">
   <source>Verifying {n} suggestions…</source>
   <extracomment>Verifying {n} suggestion…</extracomment>
   <translation>
    <numerusform>Verificando {n} sugerencia…</numerusform>
    <numerusform>Verificando {n} sugerencias…</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Bring back {n} dismissed</source>
   <extracomment>Bring back {n} dismissed</extracomment>
   <translation>
    <numerusform>Recuperar {n} descartada</numerusform>
    <numerusform>Recuperar {n} descartadas</numerusform>
   </translation>
  </message>
  <message>
   <source>No suggestion matches the filter.</source>
   <translation>Ninguna sugerencia coincide con el filtro.</translation>
  </message>
  <message>
   <source>Rename the suggested paradigm</source>
   <translation>Renombrar el paradigma sugerido</translation>
  </message>
  <message>
   <source>Another suggestion has a paradigm {name}</source>
   <translation>Otra sugerencia tiene un paradigma {name}</translation>
  </message>
  <message>
   <source>The suggestion no longer holds</source>
   <translation>La sugerencia ya no es válida</translation>
  </message>
  <message>
   <source>Suggestion</source>
   <translation>Sugerencia</translation>
  </message>
  <message>
   <source>For</source>
   <comment>the words that a suggestion is for</comment>
   <translation>Para</translation>
  </message>
  <message>
   <source>Rows saved</source>
   <translation>Filas menos</translation>
  </message>
  <message>
   <source>Correct</source>
   <comment>verb</comment>
   <translation>Corregir</translation>
  </message>
  <message>
   <source>Accepted {what}</source>
   <translation>Se aceptó: {what}</translation>
  </message>
  <message>
   <source>Updating…</source>
   <translation>Actualizando…</translation>
  </message>
  <message numerus="yes">
   <source>{n} suggestions</source>
   <extracomment>{n} suggestion</extracomment>
   <translation>
    <numerusform>{n} sugerencia</numerusform>
    <numerusform>{n} sugerencias</numerusform>
   </translation>
  </message>
  <message>
   <source>The search was stopped.</source>
   <translation>Se detuvo la búsqueda.</translation>
  </message>
  <message>
   <source>Symbols</source>
   <translation>Símbolos</translation>
  </message>
  <message>
   <source>Type it in a paradigm's row, under Tags.</source>
   <translation>Escríbala en una fila de un paradigma, en Etiquetas.</translation>
  </message>
  <message numerus="yes">
   <source>&lt;{tag}&gt; is in {n} rows and entries</source>
   <extracomment>&lt;{tag}&gt; is in {n} row or entry</extracomment>
   <translation>
    <numerusform>&lt;{tag}&gt; está en {n} fila o entrada</numerusform>
    <numerusform>&lt;{tag}&gt; está en {n} filas y entradas</numerusform>
   </translation>
  </message>
  <message>
   <source>Filter tags</source>
   <translation>Filtrar etiquetas</translation>
  </message>
  <message>
   <source>Filter by name or description</source>
   <translation>Filtrar por nombre o descripción</translation>
  </message>
  <message>
   <source>Choose a tag to see where it is used.</source>
   <translation>Elija una etiqueta para ver dónde se usa.</translation>
  </message>
  <message>
   <source>No tag matches the filter.</source>
   <translation>Ninguna etiqueta coincide con el filtro.</translation>
  </message>
  <message>
   <source>Tags such as n, f and pl say what a form is.
Choose New tag to define one.</source>
   <translation>Las etiquetas, como n, f y pl, dicen qué es una forma.
Elija «Nueva etiqueta» para definir una.</translation>
  </message>
  <message numerus="yes">
   <source>Show the {n} entries with it</source>
   <extracomment>Show the {n} entry with it</extracomment>
   <translation>
    <numerusform>Ver {n} entrada con ella</numerusform>
    <numerusform>Ver las {n} entradas con ella</numerusform>
   </translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Descripción</translation>
  </message>
  <message>
   <source>New tag</source>
   <translation>Nueva etiqueta</translation>
  </message>
  <message>
   <source>Rename tag</source>
   <translation>Renombrar etiqueta</translation>
  </message>
  <message>
   <source>Renames &lt;{tag}&gt; wherever it is used.</source>
   <translation>Renombra &lt;{tag}&gt; allí donde se use.</translation>
  </message>
  <message>
   <source>Merge into</source>
   <translation>Fusionar con</translation>
  </message>
  <message>
   <source>Choose a tag</source>
   <translation>Elija una etiqueta</translation>
  </message>
  <message>
   <source>Every &lt;{tag}&gt; becomes this tag, and &lt;{tag}&gt; is deleted.</source>
   <translation>Cada &lt;{tag}&gt; pasa a ser esta etiqueta, y &lt;{tag}&gt; se elimina.</translation>
  </message>
  <message numerus="yes">
   <source>It will be taken out of {n} rows and entries.</source>
   <extracomment>It will be taken out of {n} row or entry.</extracomment>
   <translation>
    <numerusform>Se quitará de {n} fila o entrada.</numerusform>
    <numerusform>Se quitará de {n} filas y entradas.</numerusform>
   </translation>
  </message>
  <message>
   <source>Merge into…</source>
   <translation>Fusionar con…</translation>
  </message>
  <message>
   <source>New tag…</source>
   <translation>Nueva etiqueta…</translation>
  </message>
  <message>
   <source>Nothing uses &lt;{tag}&gt;</source>
   <translation>Nada usa &lt;{tag}&gt;</translation>
  </message>
  <message>
   <source>Delete &lt;{tag}&gt;, which is in use?</source>
   <translation>¿Eliminar &lt;{tag}&gt;, que está en uso?</translation>
  </message>
  <message>
   <source>Uses</source>
   <translation>Usos</translation>
  </message>
  <message>
   <source>Merge tag</source>
   <translation>Fusionar etiqueta</translation>
  </message>
  <message>
   <source>unused</source>
   <comment>tag</comment>
   <translation>sin usar</translation>
  </message>
  <message>
   <source>Type a sentence above to follow each word through analysis, bilingual lookup and generation.</source>
   <translation>Escriba arriba una frase para seguir cada palabra por el análisis, la consulta bilingüe y la generación.</translation>
  </message>
  <message>
   <source>Translating word for word takes the monolingual dictionary of each side.</source>
   <translation>Para traducir palabra por palabra hace falta el diccionario monolingüe de cada lado.</translation>
  </message>
  <message>
   <source>The left one was not found.</source>
   <translation>No se encontró el de la izquierda.</translation>
  </message>
  <message>
   <source>The right one was not found.</source>
   <translation>No se encontró el de la derecha.</translation>
  </message>
  <message>
   <source>Translate</source>
   <translation>Traducir</translation>
  </message>
  <message>
   <source>Reading {files}…</source>
   <translation>Leyendo {files}…</translation>
  </message>
  <message numerus="yes">
   <source>{n} unknown (*)</source>
   <extracomment>{n} unknown (*)</extracomment>
   <translation>
    <numerusform>{n} desconocida (*)</numerusform>
    <numerusform>{n} desconocidas (*)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} untranslated (@)</source>
   <extracomment>{n} untranslated (@)</extracomment>
   <translation>
    <numerusform>{n} sin traducir (@)</numerusform>
    <numerusform>{n} sin traducir (@)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} not generated (#)</source>
   <extracomment>{n} not generated (#)</extracomment>
   <translation>
    <numerusform>{n} sin generar (#)</numerusform>
    <numerusform>{n} sin generar (#)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} words: all translated</source>
   <extracomment>{n} word: translated</extracomment>
   <translation>
    <numerusform>{n} palabra: traducida</numerusform>
    <numerusform>{n} palabras: todas traducidas</numerusform>
   </translation>
  </message>
  <message>
   <source>Sentence to translate</source>
   <translation>Frase que traducir</translation>
  </message>
  <message>
   <source>Translate in the other direction</source>
   <translation>Traducir en el otro sentido</translation>
  </message>
  <message>
   <source>Dictionaries…</source>
   <translation>Diccionarios…</translation>
  </message>
  <message>
   <source>Word-for-word translation</source>
   <translation>Traducción palabra por palabra</translation>
  </message>
  <message>
   <source>Every reading</source>
   <translation>Todas las lecturas</translation>
  </message>
  <message>
   <source>From {source} to {target}; swap the direction</source>
   <translation>De {source} a {target}; invertir el sentido</translation>
  </message>
  <message>
   <source>Word for word</source>
   <translation>Palabra por palabra</translation>
  </message>
  <message>
   <source>Neither was found by its name.</source>
   <translation>No se encontró ninguno por su nombre.</translation>
  </message>
  <message numerus="yes">
   <source>{n} words</source>
   <extracomment>{n} word</extracomment>
   <translation>
    <numerusform>{n} palabra</numerusform>
    <numerusform>{n} palabras</numerusform>
   </translation>
  </message>
  <message>
   <source>Spanish</source>
   <translation>Español</translation>
  </message>
  <message>
   <source>Conjugations, enclitics, multiwords</source>
   <translation>Conjugaciones, enclíticos, locuciones</translation>
  </message>
  <message>
   <source>Basque</source>
   <translation>Euskera</translation>
  </message>
  <message>
   <source>Cases that stack, in a cyclic paradigm</source>
   <translation>Casos apilados en un paradigma cíclico</translation>
  </message>
  <message>
   <source>Mistakes</source>
   <translation>Errores</translation>
  </message>
  <message>
   <source>Planted mistakes, to find and fix</source>
   <translation>Errores a propósito, para corregirlos</translation>
  </message>
  <message>
   <source>Swahili</source>
   <translation>Suajili</translation>
  </message>
  <message>
   <source>Noun classes and verbs, with prefixes</source>
   <translation>Clases nominales y verbos, con prefijos</translation>
  </message>
  <message>
   <source>Spelt out</source>
   <translation>Forma a forma</translation>
  </message>
  <message>
   <source>Form by form, to try suggestions on</source>
   <translation>Sin paradigmas, para probar las sugerencias</translation>
  </message>
  <message>
   <source>Spanish–English</source>
   <translation>Español–inglés</translation>
  </message>
  <message>
   <source>A language pair, with gaps to find</source>
   <translation>Un par de lenguas, con lagunas</translation>
  </message>
  <message>
   <source>English</source>
   <translation>Inglés</translation>
  </message>
  <message>
   <source>The English side of that pair</source>
   <translation>El lado inglés de ese par</translation>
  </message>
  <message>
   <source>Edit an Apertium dictionary, and see at once what it analyses and generates.</source>
   <translation>Edite un diccionario de Apertium y vea al instante qué analiza y qué genera.</translation>
  </message>
  <message>
   <source>Open a dictionary…</source>
   <translation>Abrir un diccionario…</translation>
  </message>
  <message>
   <source>Import forms or a spelling dictionary…</source>
   <translation>Importar formas o un diccionario ortográfico…</translation>
  </message>
  <message>
   <source>New here? Read the ten-minute tutorial</source>
   <translation>¿Es su primera vez? Lea el tutorial de diez minutos (en inglés)</translation>
  </message>
  <message>
   <source>New dictionary</source>
   <translation>Nuevo diccionario</translation>
  </message>
  <message>
   <source>Samples</source>
   <translation>Muestras</translation>
  </message>
  <message>
   <source>Recent</source>
   <translation>Recientes</translation>
  </message>
  <message>
   <source>Dictionaries that you open will be listed here.</source>
   <translation>Aquí aparecerán los diccionarios que abra.</translation>
  </message>
  <message>
   <source>Left</source>
   <comment>side of a pair</comment>
   <translation>Izquierda</translation>
  </message>
  <message>
   <source>Right</source>
   <comment>side of a pair</comment>
   <translation>Derecha</translation>
  </message>
  <message>
   <source>{one} and {other}</source>
   <translation>{one} y {other}</translation>
  </message>
  <message>
   <source>There are unsaved changes in {files}.</source>
   <translation>Hay cambios sin guardar en {files}.</translation>
  </message>
  <message>
   <source>Save the pair</source>
   <translation>Guardar el par</translation>
  </message>
  <message>
   <source>entry</source>
   <translation>entrada</translation>
  </message>
  <message>
   <source>paradigm</source>
   <translation>paradigma</translation>
  </message>
  <message>
   <source>tag</source>
   <translation>etiqueta</translation>
  </message>
  <message>
   <source>command</source>
   <translation>orden</translation>
  </message>
  <message>
   <source>Go to</source>
   <translation>Ir a</translation>
  </message>
  <message>
   <source>Go to a lemma, form, paradigm or command</source>
   <translation>Ir a un lema, forma, paradigma u orden</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <comment>a notice</comment>
   <translation>Ocultar</translation>
  </message>
  <message>
   <source>Analyse</source>
   <translation>Analizar</translation>
  </message>
  <message>
   <source>Text to analyse</source>
   <translation>Texto que analizar</translation>
  </message>
  <message>
   <source>Type or paste some text, or search with ? and *</source>
   <translation>Escriba o pegue un texto, o busque con ? y *</translation>
  </message>
  <message>
   <source>Readings</source>
   <translation>Lecturas</translation>
  </message>
  <message>
   <source>Readings appear here, and follow each edit.</source>
   <translation>Las lecturas aparecen aquí y siguen cada edición.</translation>
  </message>
  <message>
   <source>Generate</source>
   <translation>Generar</translation>
  </message>
  <message>
   <source>Lemma to generate</source>
   <translation>Lema que generar</translation>
  </message>
  <message>
   <source>A lemma, alone or with tags: casa&lt;n&gt;, casa pl</source>
   <translation>Un lema, solo o con etiquetas: casa&lt;n&gt;, casa pl</translation>
  </message>
  <message>
   <source>Generated forms</source>
   <translation>Formas generadas</translation>
  </message>
  <message>
   <source>Generated forms appear here, and follow each edit.</source>
   <translation>Las formas generadas aparecen aquí y siguen cada edición.</translation>
  </message>
  <message>
   <source>Left to right</source>
   <translation>De izquierda a derecha</translation>
  </message>
  <message>
   <source>Lemmas to translate</source>
   <translation>Lemas que traducir</translation>
  </message>
  <message>
   <source>Lemmas of the left side, one to a line: casa&lt;n&gt;</source>
   <translation>Lemas del lado izquierdo, uno por línea: casa&lt;n&gt;</translation>
  </message>
  <message>
   <source>Translations appear here, and follow each edit.</source>
   <translation>Las traducciones aparecen aquí y siguen cada edición.</translation>
  </message>
  <message>
   <source>Right to left</source>
   <translation>De derecha a izquierda</translation>
  </message>
  <message>
   <source>Lemma to translate</source>
   <translation>Lema que traducir</translation>
  </message>
  <message>
   <source>A lemma of the right side, alone or with tags</source>
   <translation>Un lema del lado derecho, solo o con etiquetas</translation>
  </message>
  <message>
   <source>Rewrite</source>
   <translation>Reescribir</translation>
  </message>
  <message>
   <source>Text to rewrite</source>
   <translation>Texto que reescribir</translation>
  </message>
  <message>
   <source>Text as it is generated, with its marks: ~de el mar</source>
   <translation>Texto tal como se genera, con sus marcas: ~de el mar</translation>
  </message>
  <message>
   <source>Rewritten words</source>
   <translation>Palabras reescritas</translation>
  </message>
  <message>
   <source>Rewritten words appear here, and follow each edit.</source>
   <translation>Las palabras reescritas aparecen aquí y siguen cada edición.</translation>
  </message>
  <message>
   <source>Monolingual</source>
   <translation>Monolingüe</translation>
  </message>
  <message>
   <source>Bilingual</source>
   <translation>Bilingüe</translation>
  </message>
  <message>
   <source>Post-generation</source>
   <translation>Posgeneración</translation>
  </message>
  <message>
   <source>As in the dictionary</source>
   <translation>Como en el diccionario</translation>
  </message>
  <message>
   <source>EAGLES codes (Spanish)</source>
   <translation>Códigos EAGLES (español)</translation>
  </message>
  <message>
   <source>All</source>
   <comment>variants</comment>
   <translation>Todas</translation>
  </message>
  <message>
   <source>None</source>
   <comment>variant</comment>
   <translation>Ninguna</translation>
  </message>
  <message>
   <source>Equivalent characters for the preview</source>
   <translation>Caracteres equivalentes para la vista previa</translation>
  </message>
  <message>
   <source>Sound rules for similar words</source>
   <translation>Reglas fonéticas para palabras parecidas</translation>
  </message>
  <message>
   <source>{kind}, as detected</source>
   <translation>{kind}, según se detecta</translation>
  </message>
  <message>
   <source>ACX files</source>
   <translation>Archivos ACX</translation>
  </message>
  <message>
   <source>Sound rules</source>
   <translation>Reglas fonéticas</translation>
  </message>
  <message>
   <source>Preview options</source>
   <translation>Opciones de la vista previa</translation>
  </message>
  <message>
   <source>Another ACX file…</source>
   <translation>Otro archivo ACX…</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <source>{rules}, by the file's name</source>
   <translation>{rules}, por el nombre del archivo</translation>
  </message>
  <message>
   <source>None</source>
   <comment>file</comment>
   <translation>Ninguno</translation>
  </message>
  <message>
   <source>None</source>
   <comment>sound rules</comment>
   <translation>Ninguna</translation>
  </message>
  <message>
   <source>The sound rules are not used. {reason}</source>
   <translation>No se usan las reglas fonéticas. {reason}</translation>
  </message>
  <message>
   <source>The ACX file is not used. {reason}</source>
   <translation>No se usa el archivo ACX. {reason}</translation>
  </message>
  <message>
   <source>Choose the preview's variant, ACX file, sound rules, tags and kind</source>
   <translation>Elegir la variante, el archivo ACX, las reglas fonéticas, las etiquetas y el tipo de la vista previa</translation>
  </message>
  <message>
   <source>Line {line:,}: {message}</source>
   <translation>Línea {line:,}: {message}</translation>
  </message>
  <message>
   <source>Fix {count:,}</source>
   <translation>Arreglar {count:,}</translation>
  </message>
  <message>
   <source>In {place}: {message}</source>
   <translation>En {place}: {message}</translation>
  </message>
  <message>
   <source>Remove {count:,}</source>
   <translation>Quitar {count:,}</translation>
  </message>
  <message numerus="yes">
   <source>{n} warnings</source>
   <extracomment>{n} warning</extracomment>
   <translation>
    <numerusform>{n} aviso</numerusform>
    <numerusform>{n} avisos</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} hints</source>
   <extracomment>{n} hint</extracomment>
   <translation>
    <numerusform>{n} consejo</numerusform>
    <numerusform>{n} consejos</numerusform>
   </translation>
  </message>
  <message>
   <source>{total}; the first {listed:,} are listed</source>
   <translation>{total}; se muestran los primeros {listed:,}</translation>
  </message>
  <message>
   <source>Problems</source>
   <translation>Problemas</translation>
  </message>
  <message>
   <source>Filter problems</source>
   <translation>Filtrar problemas</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filtrar</translation>
  </message>
  <message>
   <source>No problem matches the filter.</source>
   <translation>Ningún problema coincide con el filtro.</translation>
  </message>
  <message numerus="yes">
   <source>{n} places</source>
   <extracomment>{n} place</extracomment>
   <translation>
    <numerusform>{n} lugar</numerusform>
    <numerusform>{n} lugares</numerusform>
   </translation>
  </message>
  <message>
   <source>Ctrl+Enter: {fix}</source>
   <translation>Ctrl+Intro: {fix}</translation>
  </message>
  <message>
   <source>Looking for gaps in the pair…</source>
   <translation>Buscando lagunas en el par…</translation>
  </message>
  <message>
   <source>Silence all: {kind}</source>
   <translation>Silenciar todos: {kind}</translation>
  </message>
  <message>
   <source>Problem</source>
   <translation>Problema</translation>
  </message>
  <message>
   <source>Fix</source>
   <comment>noun</comment>
   <translation>Arreglo</translation>
  </message>
  <message>
   <source>Checking…</source>
   <translation>Comprobando…</translation>
  </message>
  <message>
   <source>Silence this finding</source>
   <translation>Silenciar este hallazgo</translation>
  </message>
  <message>
   <source>Fix or silence</source>
   <translation>Arreglar o silenciar</translation>
  </message>
  <message>
   <source>The dictionary compiles, and nothing looks wrong.</source>
   <translation>El diccionario compila y nada parece estar mal.</translation>
  </message>
  <message>
   <source>Looking for gaps…</source>
   <translation>Buscando lagunas…</translation>
  </message>
  <message>
   <source>guessed</source>
   <translation>conjeturas</translation>
  </message>
  <message>
   <source>similar</source>
   <translation>parecidas</translation>
  </message>
  <message>
   <source>A guess: {tags}
Click to add {lemma}</source>
   <translation>Una conjetura: {tags}
Pulse para añadir {lemma}</translation>
  </message>
  <message>
   <source>Click to put it in the text</source>
   <translation>Pulse para ponerla en el texto</translation>
  </message>
  <message>
   <source>no form matches</source>
   <translation>ninguna forma coincide</translation>
  </message>
  <message>
   <source>searching…</source>
   <translation>buscando…</translation>
  </message>
  <message>
   <source>and more; add letters to narrow the search</source>
   <translation>y más; añada letras para acotar la búsqueda</translation>
  </message>
  <message>
   <source>The example could not be pinned.</source>
   <translation>No se pudo fijar el ejemplo.</translation>
  </message>
  <message>
   <source>The dictionary has no form with this lemma and these tags.</source>
   <translation>El diccionario no tiene ninguna forma con este lema y estas etiquetas.</translation>
  </message>
  <message>
   <source>(nothing)</source>
   <translation>(nada)</translation>
  </message>
  <message>
   <source>no translation</source>
   <translation>sin traducción</translation>
  </message>
  <message>
   <source>Restart</source>
   <translation>Reiniciar</translation>
  </message>
  <message>
   <source>Compiling</source>
   <translation>Compilando</translation>
  </message>
  <message>
   <source>✓ Up to date in {time}</source>
   <translation>✓ Al día en {time}</translation>
  </message>
  <message numerus="yes">
   <source>{n} entries left out</source>
   <extracomment>{n} entry left out</extracomment>
   <translation>
    <numerusform>{n} entrada excluida</numerusform>
    <numerusform>{n} entradas excluidas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} states</source>
   <extracomment>{n} state</extracomment>
   <translation>
    <numerusform>{n} estado</numerusform>
    <numerusform>{n} estados</numerusform>
   </translation>
  </message>
  <message>
   <source>The background compiler stopped, and is starting again</source>
   <translation>El compilador se detuvo y se está reiniciando</translation>
  </message>
  <message>
   <source>Updating</source>
   <translation>Actualizando</translation>
  </message>
  <message>
   <source>● The background compiler keeps stopping. You can still edit and save.</source>
   <translation>● El compilador se detiene una y otra vez. Aún puede editar y guardar.</translation>
  </message>
  <message>
   <source>Click to see the changes</source>
   <translation>Pulse para ver los cambios</translation>
  </message>
  <message>
   <source>Click to see the examples</source>
   <translation>Pulse para ver los ejemplos</translation>
  </message>
  <message numerus="yes">
   <source>{failing:,} of {n} examples failing</source>
   <extracomment>{failing:,} of {n} example failing</extracomment>
   <translation>
    <numerusform>{failing:,} de {n} ejemplo con fallos</numerusform>
    <numerusform>{failing:,} de {n} ejemplos con fallos</numerusform>
   </translation>
  </message>
  <message>
   <source>counting…</source>
   <translation>contando…</translation>
  </message>
  <message>
   <source>Some examples cannot be read</source>
   <translation>Algunos ejemplos no se pueden leer</translation>
  </message>
  <message>
   <source>Pin</source>
   <translation>Fijar</translation>
  </message>
  <message>
   <source>Pin as wrong</source>
   <translation>Fijar como error</translation>
  </message>
  <message>
   <source>lost by an edit of {name}</source>
   <translation>perdida al editar {name}</translation>
  </message>
  <message>
   <source>lost by your last edit, which removed {name}</source>
   <translation>perdida en su última edición, que quitó {name}</translation>
  </message>
  <message>
   <source>lost by an edit, which removed {name}</source>
   <translation>perdida en una edición que quitó {name}</translation>
  </message>
  <message>
   <source>lost by your last edit of {name}</source>
   <translation>perdida en su última edición de {name}</translation>
  </message>
  <message>
   <source>lost by your last edit</source>
   <translation>perdida en su última edición</translation>
  </message>
  <message>
   <source>lost by an edit</source>
   <translation>perdida en una edición</translation>
  </message>
  <message>
   <source>its entry has an error</source>
   <translation>su entrada tiene un error</translation>
  </message>
  <message>
   <source>Click to see the example</source>
   <translation>Pulse para ver el ejemplo</translation>
  </message>
  <message>
   <source>Keep as an example that must not be accepted</source>
   <translation>Guardar como ejemplo que no debe aceptarse</translation>
  </message>
  <message>
   <source>Keep as an example that must have exactly these analyses</source>
   <translation>Guardar como ejemplo que debe tener exactamente estos análisis</translation>
  </message>
  <message>
   <source>example fails</source>
   <translation>el ejemplo falla</translation>
  </message>
  <message>
   <source>pinned</source>
   <translation>fijada</translation>
  </message>
  <message>
   <source>Reading the sentence pairs</source>
   <translation>Leyendo los pares de frases</translation>
  </message>
  <message>
   <source>Restore</source>
   <translation>Restaurar</translation>
  </message>
  <message>
   <source>Restore the unsaved work on {file}?</source>
   <translation>¿Restaurar el trabajo sin guardar de {file}?</translation>
  </message>
  <message numerus="yes">
   <source>Dix Workbench ended without saving {n} edits, the last at {time}.</source>
   <extracomment>Dix Workbench ended without saving {n} edit, the last at {time}.</extracomment>
   <translation>
    <numerusform>Dix Workbench terminó sin guardar {n} cambio ({time}).</numerusform>
    <numerusform>Dix Workbench terminó sin guardar {n} cambios (el último: {time}).</numerusform>
   </translation>
  </message>
  <message>
   <source>Edits cannot be kept for recovery, so save often. {cause}</source>
   <translation>No se pueden conservar los cambios para recuperarlos; guarde a menudo. {cause}</translation>
  </message>
  <message>
   <source>Its grammar has unsaved changes.</source>
   <translation>Su gramática tiene cambios sin guardar.</translation>
  </message>
  <message>
   <source>The dictionary is {path}.</source>
   <translation>El diccionario es {path}.</translation>
  </message>
  <message>
   <source>The dictionary had never been saved.</source>
   <translation>El diccionario no se había guardado nunca.</translation>
  </message>
  <message>
   <source>The record is cut short, so the very last edit may be missing.</source>
   <translation>El registro está cortado, así que puede faltar el último cambio.</translation>
  </message>
  <message>
   <source>Unsaved work was found, but cannot be read.</source>
   <translation>Se ha encontrado trabajo sin guardar, pero no se puede leer.</translation>
  </message>
  <message>
   <source>The background process of {file} has stopped.</source>
   <translation>El proceso en segundo plano de {file} se ha detenido.</translation>
  </message>
  <message>
   <source>The entries have changed since this was suggested</source>
   <translation>Las entradas han cambiado desde que se hizo esta sugerencia</translation>
  </message>
  <message>
   <source>Letters (prm)</source>
   <translation>Letras (prm)</translation>
  </message>
  <message>
   <source>Tag (sa)</source>
   <translation>Etiqueta (sa)</translation>
  </message>
  <message>
   <source>none</source>
   <comment>parameter</comment>
   <translation>nada</translation>
  </message>
  <message>
   <source>What stands for each {name} slot in the paradigm's rows</source>
   <translation>Lo que ocupa cada hueco {name} en las filas del paradigma</translation>
  </message>
  <message>
   <source>only</source>
   <comment>in one direction</comment>
   <translation>solo</translation>
  </message>
  <message>
   <source>both</source>
   <comment>directions</comment>
   <translation>ambos</translation>
  </message>
  <message>
   <source>off</source>
   <comment>a disabled entry</comment>
   <translation>desactivada</translation>
  </message>
  <message>
   <source>Paradigm, variant</source>
   <translation>Paradigma, variante</translation>
  </message>
  <message>
   <source>Before</source>
   <comment>the words before a match</comment>
   <translation>Antes</translation>
  </message>
  <message>
   <source>After</source>
   <comment>the words after a match</comment>
   <translation>Después</translation>
  </message>
  <message>
   <source>New unit</source>
   <translation>Unidad nueva</translation>
  </message>
  <message>
   <source>typed</source>
   <comment>a sentence</comment>
   <translation>escrita</translation>
  </message>
  <message>
   <source>Dictionaries of the other languages</source>
   <translation>Diccionarios de las otras lenguas</translation>
  </message>
  <message>
   <source>These seem to be in another language. Naming its dictionary, in the Corpus menu, helps to tell.</source>
   <translation>Parecen estar en otra lengua. Indicar su diccionario, en el menú Corpus, ayuda a distinguirlas.</translation>
  </message>
  <message>
   <source>Read again</source>
   <translation>Leer de nuevo</translation>
  </message>
  <message>
   <source>Show…</source>
   <translation>Mostrar…</translation>
  </message>
  <message>
   <source>Show foreign sentences</source>
   <translation>Mostrar las frases en otra lengua</translation>
  </message>
  <message>
   <source>C&amp;orpus</source>
   <translation>C&amp;orpus</translation>
  </message>
  <message>
   <source>Choose &amp;files…</source>
   <translation>Elegir &amp;archivos…</translation>
  </message>
  <message>
   <source>Choose a f&amp;older…</source>
   <translation>Elegir una &amp;carpeta…</translation>
  </message>
  <message>
   <source>For&amp;get those dictionaries</source>
   <translation>&amp;Olvidar esos diccionarios</translation>
  </message>
  <message numerus="yes">
   <source>Se&amp;t aside {n} foreign sentences</source>
   <extracomment>Se&amp;t aside {n} foreign sentence</extracomment>
   <translation>
    <numerusform>Apar&amp;tar {n} frase en otra lengua</numerusform>
    <numerusform>Apar&amp;tar {n} frases en otra lengua</numerusform>
   </translation>
  </message>
  <message>
   <source>The first {shown:,} of {total:,}</source>
   <translation>Las {shown:,} primeras de {total:,}</translation>
  </message>
  <message>
   <source>Foreign sentences</source>
   <translation>Frases en otra lengua</translation>
  </message>
  <message>
   <source>&amp;Add files…</source>
   <translation>Añad&amp;ir archivos…</translation>
  </message>
  <message>
   <source>&amp;Read again</source>
   <translation>&amp;Leer de nuevo</translation>
  </message>
  <message>
   <source>Name &amp;dictionaries of its other languages…</source>
   <translation>Indicar los &amp;diccionarios de sus otras lenguas…</translation>
  </message>
  <message>
   <source>&amp;Close the corpus</source>
   <translation>Ce&amp;rrar el corpus</translation>
  </message>
  <message>
   <source>Read the corpus again to count the multiwords added since.</source>
   <translation>Lea el corpus de nuevo para contar las unidades multipalabra añadidas desde entonces.</translation>
  </message>
  <message>
   <source>Choose the folder of a corpus</source>
   <translation>Elegir la carpeta de un corpus</translation>
  </message>
  <message>
   <source>No corpus is open</source>
   <translation>No hay ningún corpus abierto</translation>
  </message>
  <message>
   <source>Choose the texts of a corpus</source>
   <translation>Elegir los textos de un corpus</translation>
  </message>
  <message numerus="yes">
   <source>{n} files</source>
   <extracomment>{n} file</extracomment>
   <translation>
    <numerusform>{n} archivo</numerusform>
    <numerusform>{n} archivos</numerusform>
   </translation>
  </message>
  <message>
   <source>{names} has not been read</source>
   <translation>No se ha leído {names}</translation>
  </message>
  <message numerus="yes">
   <source>Adding the next {n} words would reach {share:.1%}</source>
   <extracomment>Adding the next {n} word would reach {share:.1%}</extracomment>
   <translation>
    <numerusform>Con {n} palabra más se llegaría al {share:.1%}</numerusform>
    <numerusform>Con {n} palabras más se llegaría al {share:.1%}</numerusform>
   </translation>
  </message>
  <message>
   <source>What the next words would add</source>
   <translation>Lo que aportarían las siguientes palabras</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parámetro</translation>
  </message>
  <message>
   <source>Used for</source>
   <translation>Uso</translation>
  </message>
  <message>
   <source>Edit as two words</source>
   <translation>Editar como dos palabras</translation>
  </message>
  <message>
   <source>Edit as stem and paradigm</source>
   <translation>Editar como raíz y paradigma</translation>
  </message>
  <message>
   <source>Edit as parts</source>
   <translation>Editar por partes</translation>
  </message>
  <message>
   <source>Fewer attributes</source>
   <translation>Menos atributos</translation>
  </message>
  <message>
   <source>More attributes</source>
   <translation>Más atributos</translation>
  </message>
  <message>
   <source>Type a name, or press ↓</source>
   <translation>Escriba un nombre o pulse ↓</translation>
  </message>
  <message>
   <source>Show paradigms</source>
   <translation>Mostrar paradigmas</translation>
  </message>
  <message>
   <source>Replace with</source>
   <translation>Reemplazar por</translation>
  </message>
  <message>
   <source>Match case</source>
   <translation>Distinguir mayúsculas</translation>
  </message>
  <message>
   <source>Regular expression</source>
   <translation>Expresión regular</translation>
  </message>
  <message>
   <source>Next</source>
   <comment>match</comment>
   <translation>Siguiente</translation>
  </message>
  <message>
   <source>Previous</source>
   <comment>match</comment>
   <translation>Anterior</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Reemplazar</translation>
  </message>
  <message>
   <source>Replace all</source>
   <translation>Reemplazar todo</translation>
  </message>
  <message numerus="yes">
   <source>Replaced in {n} places</source>
   <extracomment>Replaced in {n} place</extracomment>
   <translation>
    <numerusform>Reemplazado en {n} lugar</numerusform>
    <numerusform>Reemplazado en {n} lugares</numerusform>
   </translation>
  </message>
  <message>
   <source>The source is still being read</source>
   <translation>Aún se está leyendo el código</translation>
  </message>
  <message>
   <source>Line {line}, after going round</source>
   <translation>Línea {line}, tras dar la vuelta</translation>
  </message>
  <message>
   <source>Line {line}</source>
   <translation>Línea {line}</translation>
  </message>
  <message>
   <source>Not found</source>
   <translation>No se encuentra</translation>
  </message>
  <message>
   <source>named pattern</source>
   <translation>patrón con nombre</translation>
  </message>
  <message>
   <source>Letter transducer</source>
   <translation>Transductor de letras</translation>
  </message>
  <message>
   <source>Click to unfold this paradigm. Backspace folds it again.</source>
   <translation>Haga clic para desplegar este paradigma. Retroceso lo vuelve a plegar.</translation>
  </message>
  <message>
   <source>Folded paradigm {name}</source>
   <translation>Paradigma plegado {name}</translation>
  </message>
  <message>
   <source>An arc a:b reads a and writes b; ε is nothing, and a lone a stands for a:a.
A double ring is a final state, a dashed arc goes back, and a box is a folded paradigm.
Drag to move. Space goes to the next box, Enter unfolds it, and Backspace folds it again.</source>
   <translation>Un arco a:b lee a y escribe b; ε es nada, y una a sola equivale a a:a.
Un círculo doble es un estado final, un arco discontinuo retrocede y una caja es un paradigma plegado.
Arrastre para moverse. Espacio va a la caja siguiente, Intro la despliega y Retroceso la vuelve a plegar.</translation>
  </message>
  <message>
   <source>Type a word to light its path</source>
   <translation>Escriba una palabra para ver su camino</translation>
  </message>
  <message>
   <source>Type an analysis to light its path</source>
   <translation>Escriba un análisis para ver su camino</translation>
  </message>
  <message>
   <source>Word to trace</source>
   <translation>Palabra que seguir</translation>
  </message>
  <message>
   <source>Path only</source>
   <translation>Solo el camino</translation>
  </message>
  <message>
   <source>Leave out the arcs that the typed word does not take</source>
   <translation>Omitir los arcos por los que no pasa la palabra escrita</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Mostrar</translation>
  </message>
  <message>
   <source>Click a box to unfold it.</source>
   <translation>Haga clic en una caja para desplegarla.</translation>
  </message>
  <message>
   <source>Every state</source>
   <translation>Todos los estados</translation>
  </message>
  <message>
   <source>Unfold all paradigms</source>
   <translation>Desplegar todos los paradigmas</translation>
  </message>
  <message>
   <source>Fold all paradigms</source>
   <translation>Plegar todos los paradigmas</translation>
  </message>
  <message>
   <source>Export the graph</source>
   <translation>Exportar el grafo</translation>
  </message>
  <message>
   <source>Fit</source>
   <translation>Ajustar</translation>
  </message>
  <message>
   <source>Zoom out (−)</source>
   <translation>Alejar (−)</translation>
  </message>
  <message>
   <source>Zoom in (+)</source>
   <translation>Acercar (+)</translation>
  </message>
  <message>
   <source>See the whole graph (0)</source>
   <translation>Ver el grafo entero (0)</translation>
  </message>
  <message>
   <source>too large to draw whole</source>
   <translation>demasiado grande para dibujarlo entero</translation>
  </message>
  <message>
   <source>Analyser</source>
   <translation>Analizador</translation>
  </message>
  <message>
   <source>Generator</source>
   <translation>Generador</translation>
  </message>
  <message>
   <source>The letter transducer of a paradigm or entry is drawn here.</source>
   <translation>Aquí se dibuja el transductor de letras de un paradigma o una entrada.</translation>
  </message>
  <message>
   <source>Drawing…</source>
   <translation>Dibujando…</translation>
  </message>
  <message>
   <source>✓ Exported {file}</source>
   <translation>✓ Se ha exportado {file}</translation>
  </message>
  <message>
   <source>This entry is no longer in the dictionary.</source>
   <translation>Esta entrada ya no está en el diccionario.</translation>
  </message>
  <message>
   <source>Graphviz source (DOT)…</source>
   <translation>Código de Graphviz (DOT)…</translation>
  </message>
  <message>
   <source>Rows</source>
   <translation>Filas</translation>
  </message>
  <message>
   <source>Columns</source>
   <translation>Columnas</translation>
  </message>
  <message>
   <source>Separate tables</source>
   <translation>Tablas separadas</translation>
  </message>
  <message>
   <source>Rounds of a cycle</source>
   <translation>Vueltas de un ciclo</translation>
  </message>
  <message>
   <source>Options</source>
   <translation>Opciones</translation>
  </message>
  <message>
   <source>Arrange, copy or export the table</source>
   <translation>Organizar, copiar o exportar la tabla</translation>
  </message>
  <message>
   <source>Swap rows and columns</source>
   <translation>Intercambiar filas y columnas</translation>
  </message>
  <message>
   <source>Arrange</source>
   <translation>Organizar</translation>
  </message>
  <message>
   <source>Show clitics and compounds</source>
   <translation>Mostrar clíticos y compuestos</translation>
  </message>
  <message>
   <source>Copy</source>
   <translation>Copiar</translation>
  </message>
  <message>
   <source>Export as CSV…</source>
   <translation>Exportar como CSV…</translation>
  </message>
  <message>
   <source>Export as HTML…</source>
   <translation>Exportar como HTML…</translation>
  </message>
  <message>
   <source>Automatically</source>
   <translation>Automáticamente</translation>
  </message>
  <message>
   <source>Export the table</source>
   <translation>Exportar la tabla</translation>
  </message>
  <message>
   <source>Rounds:</source>
   <translation>Vueltas:</translation>
  </message>
  <message>
   <source>Only the first {n} forms are shown.</source>
   <translation>Solo se muestran las primeras {n} formas.</translation>
  </message>
  <message>
   <source>Show corpus counts</source>
   <translation>Mostrar frecuencias del corpus</translation>
  </message>
  <message>
   <source>Show corpus counts (open a corpus first)</source>
   <translation>Mostrar frecuencias del corpus (abra antes un corpus)</translation>
  </message>
  <message>
   <source>The table could not be exported.</source>
   <translation>No se ha podido exportar la tabla.</translation>
  </message>
  <message>
   <source>Links of the entry</source>
   <translation>Enlaces de la entrada</translation>
  </message>
  <message>
   <source>Add entry</source>
   <translation>Añadir entrada</translation>
  </message>
  <message>
   <source>Choose an entry to see and change it.</source>
   <translation>Elija una entrada para verla y cambiarla.</translation>
  </message>
  <message>
   <source>No lemma</source>
   <translation>Sin lema</translation>
  </message>
  <message>
   <source>Full table, graph</source>
   <translation>Tabla y grafo</translation>
  </message>
  <message>
   <source>No paradigm is called “{typed}”, so the entry keeps {name}</source>
   <translation>Ningún paradigma se llama «{typed}», así que la entrada conserva {name}</translation>
  </message>
  <message>
   <source>Type a lemma</source>
   <translation>Escriba un lema</translation>
  </message>
  <message>
   <source>There is no paradigm {name}; choose one, or use Edit as parts to spell the word out</source>
   <translation>No existe el paradigma {name}; elija uno, o escriba la palabra entera con «Editar por partes»</translation>
  </message>
  <message>
   <source>Choose a paradigm, or use Edit as parts to spell the word out</source>
   <translation>Elija un paradigma, o escriba la palabra entera con «Editar por partes»</translation>
  </message>
  <message>
   <source>There is no model for this direction yet. Choose Learn… to make one from sentences with their translations, and compare it with the dictionaries.</source>
   <translation>Aún no hay modelo para este sentido. Elija Aprender… para crear uno a partir de frases con sus traducciones, y compararlo con los diccionarios.</translation>
  </message>
  <message>
   <source>Default</source>
   <translation>Por defecto</translation>
  </message>
  <message>
   <source>Adapt case and ending</source>
   <translation>Adaptar caja y final</translation>
  </message>
  <message>
   <source>Translate letter by letter</source>
   <translation>Letra por letra</translation>
  </message>
  <message>
   <source>Take for a word spelt alike</source>
   <translation>Como una parecida</translation>
  </message>
  <message>
   <source>Take for any known word</source>
   <translation>Como cualquier otra</translation>
  </message>
  <message numerus="yes">
   <source>Learnt from {n} pairs</source>
   <extracomment>Learnt from {n} pair</extracomment>
   <translation>
    <numerusform>Aprendido de {n} par</numerusform>
    <numerusform>Aprendido de {n} pares</numerusform>
   </translation>
  </message>
  <message>
   <source>unknown, as {word}</source>
   <translation>desconocida, como {word}</translation>
  </message>
  <message>
   <source>unknown</source>
   <comment>of a word</comment>
   <translation>desconocida</translation>
  </message>
  <message>
   <source>Learn…</source>
   <translation>Aprender…</translation>
  </message>
  <message>
   <source>Open model…</source>
   <translation>Abrir modelo…</translation>
  </message>
  <message>
   <source>Learning</source>
   <translation>Aprendizaje</translation>
  </message>
  <message>
   <source>Best path</source>
   <translation>Mejor camino</translation>
  </message>
  <message>
   <source>Unknown words</source>
   <translation>Palabras desconocidas</translation>
  </message>
  <message>
   <source>Open model</source>
   <translation>Abrir modelo</translation>
  </message>
  <message>
   <source>Models (*.model);;All files (*)</source>
   <translation>Modelos (*.model);;Todos los archivos (*)</translation>
  </message>
  <message>
   <source>{way} (default)</source>
   <translation>{way} (por defecto)</translation>
  </message>
  <message>
   <source>Type a sentence to see its best path.</source>
   <translation>Escriba una frase para ver su mejor camino.</translation>
  </message>
  <message>
   <source>Loading the model…</source>
   <translation>Cargando el modelo…</translation>
  </message>
  <message numerus="yes">
   <source>{n} empty or too long left out</source>
   <extracomment>{n} empty or too long left out</extracomment>
   <translation>
    <numerusform>{n} excluido por vacío o largo</numerusform>
    <numerusform>{n} excluidos por vacíos o largos</numerusform>
   </translation>
  </message>
  <message>
   <source>BLEU {bleu:.1f} on a random split</source>
   <translation>BLEU {bleu:.1f} en una partición al azar</translation>
  </message>
  <message>
   <source>Produced</source>
   <translation>Salida</translation>
  </message>
  <message>
   <source>Probability</source>
   <translation>Probabilidad</translation>
  </message>
  <message>
   <source>Learnt from pairs</source>
   <translation>Aprendida de pares</translation>
  </message>
  <message>
   <source>Saved beside the dictionary.</source>
   <translation>Guardado junto al diccionario.</translation>
  </message>
  <message>
   <source>Kept until the window closes.</source>
   <translation>Se conserva hasta cerrar la ventana.</translation>
  </message>
  <message>
   <source>nothing</source>
   <translation>nada</translation>
  </message>
  <message>
   <source>end of sentence</source>
   <translation>fin de frase</translation>
  </message>
  <message>
   <source>Unicode (UTF-8 or UTF-16)</source>
   <translation>Unicode (UTF-8 o UTF-16)</translation>
  </message>
  <message>
   <source>Tab</source>
   <comment>separator</comment>
   <translation>Tabulador</translation>
  </message>
  <message>
   <source>Comma</source>
   <comment>separator</comment>
   <translation>Coma</translation>
  </message>
  <message>
   <source>Semicolon</source>
   <comment>separator</comment>
   <translation>Punto y coma</translation>
  </message>
  <message>
   <source>Bar</source>
   <comment>separator</comment>
   <translation>Barra</translation>
  </message>
  <message>
   <source>Space</source>
   <comment>separator</comment>
   <translation>Espacio</translation>
  </message>
  <message>
   <source>Detected from the file</source>
   <translation>Se detecta en el archivo</translation>
  </message>
  <message>
   <source>Separator</source>
   <translation>Separador</translation>
  </message>
  <message>
   <source>Title lines</source>
   <translation>Líneas de título</translation>
  </message>
  <message>
   <source>Part of speech of every word</source>
   <translation>Categoría de todas las palabras</translation>
  </message>
  <message>
   <source>As in the table</source>
   <translation>La de la tabla</translation>
  </message>
  <message>
   <source>As the files say</source>
   <translation>La que indican los archivos</translation>
  </message>
  <message>
   <source>Column {number}</source>
   <translation>Columna {number}</translation>
  </message>
  <message>
   <source>{tag}: the table gives none</source>
   <translation>{tag}: la tabla no la da</translation>
  </message>
  <message>
   <source>Used for: {use}</source>
   <translation>Uso: {use}</translation>
  </message>
  <message>
   <source>This page reads text, which takes a monolingual dictionary. This one is bilingual.</source>
   <translation>Esta página lee texto, y para eso hace falta un diccionario monolingüe. Este es bilingüe.</translation>
  </message>
  <message>
   <source>Open in {file}</source>
   <translation>Abrir en {file}</translation>
  </message>
  <message numerus="yes">
   <source>{seen:,} of {n} forms</source>
   <extracomment>{seen:,} of {n} form</extracomment>
   <translation>
    <numerusform>{seen:,} de {n} forma</numerusform>
    <numerusform>{seen:,} de {n} formas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{seen:,} of {n} forms in the corpus</source>
   <extracomment>{seen:,} of {n} form in the corpus</extracomment>
   <translation>
    <numerusform>{seen:,} de {n} forma en el corpus</numerusform>
    <numerusform>{seen:,} de {n} formas en el corpus</numerusform>
   </translation>
  </message>
  <message>
   <source>Paradigms that fit</source>
   <translation>Paradigmas que encajan</translation>
  </message>
  <message>
   <source>{cell}: {forms} or {last}?</source>
   <translation>{cell}: ¿{forms} o {last}?</translation>
  </message>
  <message>
   <source>Forget answers</source>
   <translation>Olvidar las respuestas</translation>
  </message>
  <message>
   <source>What kind of word is it?</source>
   <translation>¿Qué clase de palabra es?</translation>
  </message>
  <message>
   <source>{cell}: is there {form}?</source>
   <translation>{cell}: ¿existe {form}?</translation>
  </message>
  <message>
   <source>no word yet</source>
   <translation>aún sin palabras</translation>
  </message>
  <message>
   <source>Chance</source>
   <translation>Probab.</translation>
  </message>
  <message>
   <source>In the corpus</source>
   <translation>En el corpus</translation>
  </message>
  <message>
   <source>Like</source>
   <comment>the model word</comment>
   <translation>Como</translation>
  </message>
  <message>
   <source>No such form</source>
   <translation>No existe</translation>
  </message>
  <message>
   <source>Pages</source>
   <translation>Páginas</translation>
  </message>
  <message>
   <source>Example word</source>
   <translation>Palabra de ejemplo</translation>
  </message>
  <message>
   <source>Add as an entry</source>
   <translation>Añadir como entrada</translation>
  </message>
  <message>
   <source>Paradigm to compare with</source>
   <translation>Paradigma con el que comparar</translation>
  </message>
  <message>
   <source>Added {word}.</source>
   <translation>Se ha añadido {word}.</translation>
  </message>
  <message>
   <source>Shown with</source>
   <translation>Con la palabra</translation>
  </message>
  <message>
   <source>takes letters (prm)</source>
   <translation>recibe letras (prm)</translation>
  </message>
  <message>
   <source>takes a tag (sa)</source>
   <translation>recibe una etiqueta (sa)</translation>
  </message>
  <message>
   <source>Cyclic</source>
   <translation>Cíclico</translation>
  </message>
  <message>
   <source>Its rows can follow one another, one or more times</source>
   <translation>Sus filas pueden sucederse, una o más veces</translation>
  </message>
  <message>
   <source>Views of the paradigm</source>
   <translation>Vistas del paradigma</translation>
  </message>
  <message numerus="yes">
   <source>reaches {n} entries</source>
   <extracomment>reaches {n} entry</extracomment>
   <translation>
    <numerusform>afecta a {n} entrada</numerusform>
    <numerusform>afecta a {n} entradas</numerusform>
   </translation>
  </message>
  <message>
   <source>Edit as parts…</source>
   <translation>Editar por partes…</translation>
  </message>
  <message>
   <source>Delete row</source>
   <translation>Eliminar fila</translation>
  </message>
  <message>
   <source>Add row</source>
   <translation>Añadir fila</translation>
  </message>
  <message>
   <source>Source, line {line}</source>
   <translation>Código, línea {line}</translation>
  </message>
  <message>
   <source>continues with</source>
   <translation>continúa con</translation>
  </message>
  <message>
   <source>Same</source>
   <comment>part</comment>
   <translation>Igual</translation>
  </message>
  <message>
   <source>Pair</source>
   <comment>part</comment>
   <translation>Par</translation>
  </message>
  <message>
   <source>Queue</source>
   <comment>part</comment>
   <translation>Cola</translation>
  </message>
  <message>
   <source>Letters on both sides</source>
   <translation>Letras de ambos lados</translation>
  </message>
  <message>
   <source>Surface side</source>
   <translation>Lado superficial</translation>
  </message>
  <message>
   <source>Words after the inflected one</source>
   <translation>Palabras tras la flexionada</translation>
  </message>
  <message>
   <source>Add part</source>
   <translation>Añadir parte</translation>
  </message>
  <message>
   <source>Kind of part {number}</source>
   <translation>Tipo de la parte {number}</translation>
  </message>
  <message>
   <source>Lemma and &lt;tags&gt;</source>
   <translation>Lema y &lt;etiquetas&gt;</translation>
  </message>
  <message>
   <source>Part {number}: {side}</source>
   <translation>Parte {number}: {side}</translation>
  </message>
  <message>
   <source>Move up</source>
   <translation>Subir</translation>
  </message>
  <message>
   <source>Remove this part</source>
   <translation>Quitar esta parte</translation>
  </message>
  <message>
   <source>unknown word</source>
   <translation>palabra desconocida</translation>
  </message>
  <message>
   <source>no form</source>
   <comment>is generated</comment>
   <translation>sin forma</translation>
  </message>
  <message>
   <source>Each word at each stage</source>
   <translation>Cada palabra en cada etapa</translation>
  </message>
  <message>
   <source>Entries and fixes</source>
   <translation>Entradas y arreglos</translation>
  </message>
  <message>
   <source>{file} has “{word}”, but with other tags:</source>
   <translation>{file} tiene «{word}», pero con otras etiquetas:</translation>
  </message>
  <message>
   <source>{file} lacks “{word}”.</source>
   <translation>En {file} falta «{word}».</translation>
  </message>
  <message>
   <source>{file} lacks “{word}” as this part of speech.</source>
   <translation>En {file} falta «{word}» con esta categoría.</translation>
  </message>
  <message>
   <source>Entry in {file}</source>
   <translation>Entrada en {file}</translation>
  </message>
  <message>
   <source>another</source>
   <comment>entry</comment>
   <translation>otra</translation>
  </message>
  <message>
   <source>Generation</source>
   <translation>Generación</translation>
  </message>
  <message>
   <source>Add “{word}”…</source>
   <translation>Añadir «{word}»…</translation>
  </message>
  <message>
   <source>or</source>
   <translation>o</translation>
  </message>
  <message>
   <source>Enter</source>
   <comment>the key</comment>
   <translation>Intro</translation>
  </message>
  <message>
   <source>Each row is one form: its ending, the ending of the lemma, and its tags.
Choose Add row, or paste rows from a spreadsheet.</source>
   <translation>Cada fila es una forma: su terminación, la del lema y sus etiquetas.
Elija Añadir fila o pegue filas de una hoja de cálculo.</translation>
  </message>
  <message>
   <source>This row has several parts; press Enter to edit them</source>
   <translation>Esta fila tiene varias partes; pulse Intro para editarlas</translation>
  </message>
  <message>
   <source>Ending</source>
   <translation>Terminación</translation>
  </message>
  <message>
   <source>Lemma ending</source>
   <translation>Final del lema</translation>
  </message>
  <message>
   <source>Continues with</source>
   <translation>Continúa con</translation>
  </message>
  <message>
   <source>broken</source>
   <comment>of a row</comment>
   <translation>rota</translation>
  </message>
  <message>
   <source>several parts</source>
   <translation>varias partes</translation>
  </message>
  <message>
   <source>Forms of {tags}</source>
   <translation>Formas de {tags}</translation>
  </message>
  <message>
   <source>Inflection table</source>
   <translation>Tabla de flexión</translation>
  </message>
  <message>
   <source>Left tags</source>
   <translation>Etiquetas de la izquierda</translation>
  </message>
  <message>
   <source>Right tags</source>
   <translation>Etiquetas de la derecha</translation>
  </message>
  <message>
   <source>None: other tags are carried over</source>
   <translation>Ninguno: las demás etiquetas se copian</translation>
  </message>
  <message>
   <source>Tags: n f</source>
   <translation>Etiquetas: n f</translation>
  </message>
  <message>
   <source>Type a lemma on each side</source>
   <translation>Escriba un lema en cada lado</translation>
  </message>
  <message>
   <source>Escape and then Tab leaves the text.</source>
   <translation>Para salir del texto, pulse Esc y después Tab.</translation>
  </message>
  <message>
   <source>Keep this lemma spelt out (Delete)</source>
   <translation>Dejar este lema escrito forma por forma (Supr)</translation>
  </message>
  <message>
   <source>Source before</source>
   <translation>Código antes</translation>
  </message>
  <message>
   <source>Source after</source>
   <translation>Código después</translation>
  </message>
  <message>
   <source>Pairs that the correction changes</source>
   <translation>Pares que cambia la corrección</translation>
  </message>
  <message>
   <source>What the suggestion comes to</source>
   <translation>Resultado de la sugerencia</translation>
  </message>
  <message>
   <source>Correction</source>
   <translation>Corrección</translation>
  </message>
  <message>
   <source>Shorter</source>
   <comment>the stem</comment>
   <translation>Acortar</translation>
  </message>
  <message>
   <source>Longer</source>
   <comment>the stem</comment>
   <translation>Alargar</translation>
  </message>
  <message>
   <source>Move the stem's last letter to the endings</source>
   <translation>Pasar la última letra de la raíz a las terminaciones</translation>
  </message>
  <message>
   <source>Move the endings' first letter to the stem</source>
   <translation>Pasar la primera letra de las terminaciones a la raíz</translation>
  </message>
  <message>
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <source>After</source>
   <translation>Después</translation>
  </message>
  <message>
   <source>Stem: {stem}</source>
   <translation>Raíz: {stem}</translation>
  </message>
  <message>
   <source>Put back</source>
   <translation>Incluir</translation>
  </message>
  <message>
   <source>left out</source>
   <translation>excluido</translation>
  </message>
  <message>
   <source>gained</source>
   <comment>a pair</comment>
   <translation>ganado</translation>
  </message>
  <message>
   <source>lost</source>
   <comment>a pair</comment>
   <translation>perdido</translation>
  </message>
  <message>
   <source>Completions</source>
   <translation>Opciones para completar</translation>
  </message>
  <message>
   <source>Sort by {column}</source>
   <translation>Ordenar por {column}</translation>
  </message>
  <message>
   <source>Sort by mark</source>
   <translation>Ordenar por marca</translation>
  </message>
  <message>
   <source>Line {line:,}</source>
   <translation>Línea {line:,}</translation>
  </message>
  <message>
   <source>{lemma} in {file}</source>
   <translation>{lemma} en {file}</translation>
  </message>
  <message>
   <source>Not yet defined as tags: {tags}</source>
   <translation>Etiquetas aún sin definir: {tags}</translation>
  </message>
  <message>
   <source>Define</source>
   <translation>Definir</translation>
  </message>
  <message>
   <source>Unknown words, the commonest first</source>
   <translation>Palabras desconocidas, por frecuencia</translation>
  </message>
  <message>
   <source>Contexts</source>
   <translation>Contextos</translation>
  </message>
  <message>
   <source>Entries for the word; its number adds one</source>
   <translation>Entradas para la palabra; se añaden con su número</translation>
  </message>
  <message>
   <source>Count</source>
   <comment>times in a corpus</comment>
   <translation>Veces</translation>
  </message>
  <message>
   <source>Unknown</source>
   <comment>a word</comment>
   <translation>Desconocida</translation>
  </message>
  <message>
   <source>Likeliest entry</source>
   <translation>Entrada más probable</translation>
  </message>
  <message>
   <source>With the forms</source>
   <translation>Con las formas</translation>
  </message>
  <message>
   <source>Key</source>
   <comment>of the keyboard</comment>
   <translation>Tecla</translation>
  </message>
  <message>
   <source>Entry</source>
   <translation>Entrada</translation>
  </message>
  <message>
   <source>no paradigm fits</source>
   <translation>no encaja ningún paradigma</translation>
  </message>
  <message>
   <source>Nothing uses it.</source>
   <translation>No se usa en ningún sitio.</translation>
  </message>
  <message>
   <source>a row of</source>
   <translation>una fila de</translation>
  </message>
  <message>
   <source>(no lemma)</source>
   <translation>(sin lema)</translation>
  </message>
  <message>
   <source>Which gives</source>
   <translation>Que da</translation>
  </message>
  <message>
   <source>Paste or type words on the left.</source>
   <translation>Pegue o escriba palabras a la izquierda.</translation>
  </message>
  <message numerus="yes">
   <source>{chosen:,} of {n} words to add</source>
   <extracomment>{chosen:,} of {n} word to add</extracomment>
   <translation>
    <numerusform>Se añadirán {chosen:,} de {n} palabra</numerusform>
    <numerusform>Se añadirán {chosen:,} de {n} palabras</numerusform>
   </translation>
  </message>
  <message>
   <source>Add, unsure</source>
   <translation>Añadir, dudosa</translation>
  </message>
  <message>
   <source>Title row</source>
   <translation>Fila de títulos</translation>
  </message>
  <message>
   <source>Left out</source>
   <translation>Excluida</translation>
  </message>
  <message>
   <source>Already there</source>
   <translation>Ya está</translation>
  </message>
  <message>
   <source>Nothing fits</source>
   <translation>Nada encaja</translation>
  </message>
  <message>
   <source>Words, one to a line</source>
   <translation>Palabras, una por línea</translation>
  </message>
  <message>
   <source>Paste or type here. After a word and a comma, its part of speech or other forms.</source>
   <translation>Pegue o escriba aquí. Tras una palabra y una coma, su categoría u otras formas.</translation>
  </message>
  <message>
   <source>Words to add</source>
   <translation>Palabras para añadir</translation>
  </message>
  <message>
   <source>Space</source>
   <comment>the key</comment>
   <translation>Espacio</translation>
  </message>
  <message>
   <source>Put in</source>
   <translation>Incluir</translation>
  </message>
  <message numerus="yes">
   <source>{n} unsure</source>
   <extracomment>{n} unsure</extracomment>
   <translation>
    <numerusform>{n} dudosa</numerusform>
    <numerusform>{n} dudosas</numerusform>
   </translation>
  </message>
  <message>
   <source>Action</source>
   <translation>Acción</translation>
  </message>
  <message>
   <source>A word to a line</source>
   <translation>Una palabra por línea</translation>
  </message>
  <message>
   <source>{file} has it, on line {line:,}.</source>
   <translation>{file} ya la tiene, en la línea {line:,}.</translation>
  </message>
  <message>
   <source>{file} gets {lemma}, with {paradigm}.</source>
   <translation>{file} recibe {lemma}, con {paradigm}.</translation>
  </message>
  <message>
   <source>Word ({language})</source>
   <translation>Palabra ({language})</translation>
  </message>
  <message>
   <source>What the word is ({language})</source>
   <translation>Qué es la palabra ({language})</translation>
  </message>
  <message>
   <source>Type the word. What it could be is listed, the likeliest first.</source>
   <translation>Escriba la palabra. Se lista lo que podría ser, lo más probable primero.</translation>
  </message>
  <message>
   <source>Like</source>
   <translation>Como</translation>
  </message>
  <message>
   <source>No dictionary is chosen for this side, so only the bilingual entry is added.</source>
   <translation>No se ha elegido diccionario para este lado, así que solo se añade la entrada bilingüe.</translation>
  </message>
  <message>
   <source>No paradigm of {file} fits, so the word is not added there.</source>
   <translation>Ningún paradigma de {file} encaja, así que la palabra no se añade ahí.</translation>
  </message>
  <message>
   <source>Its alphabet gets {letters}.</source>
   <translation>Su alfabeto recibe {letters}.</translation>
  </message>
  <message>
   <source>✓ has it</source>
   <translation>✓ ya está</translation>
  </message>
  <message>
   <source>Edit</source>
   <comment>group of pages</comment>
   <translation>Editar</translation>
  </message>
  <message>
   <source>Check</source>
   <comment>group of pages</comment>
   <translation>Revisar</translation>
  </message>
  <message>
   <source>Grow</source>
   <comment>group of pages</comment>
   <translation>Ampliar</translation>
  </message>
  <message>
   <source>Text</source>
   <comment>group of pages</comment>
   <translation>Texto</translation>
  </message>
  <message>
   <source>Pair</source>
   <comment>group of pages</comment>
   <translation>Par</translation>
  </message>
  <message numerus="yes">
   <source>{n} translations</source>
   <extracomment>{n} translation</extracomment>
   <translation>
    <numerusform>{n} traducción</numerusform>
    <numerusform>{n} traducciones</numerusform>
   </translation>
  </message>
  <message>
   <source>more not shown</source>
   <translation>hay más sin mostrar</translation>
  </message>
  <message>
   <source>has the form {form}</source>
   <translation>tiene la forma {form}</translation>
  </message>
  <message>
   <source>only the first {most:,} characters are read</source>
   <translation>solo se leen los primeros {most:,} caracteres</translation>
  </message>
  <message numerus="yes">
   <source>{n} shown</source>
   <extracomment>{n} shown</extracomment>
   <translation>
    <numerusform>se muestra {n}</numerusform>
    <numerusform>se muestran {n}</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} searches</source>
   <extracomment>{n} search</extracomment>
   <translation>
    <numerusform>{n} búsqueda</numerusform>
    <numerusform>{n} búsquedas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} unknown</source>
   <extracomment>{n} unknown</extracomment>
   <translation>
    <numerusform>{n} desconocida</numerusform>
    <numerusform>{n} desconocidas</numerusform>
   </translation>
  </message>
  <message>
   <source>all known</source>
   <translation>ninguna desconocida</translation>
  </message>
  <message numerus="yes">
   <source>{n} compounds</source>
   <extracomment>{n} compound</extracomment>
   <translation>
    <numerusform>{n} compuesto</numerusform>
    <numerusform>{n} compuestos</numerusform>
   </translation>
  </message>
  <message>
   <source>compound</source>
   <translation>compuesto</translation>
  </message>
  <message>
   <source>The first {most} forms; add tags for others</source>
   <translation>Las primeras {most} formas; añada etiquetas para ver otras</translation>
  </message>
  <message>
   <source>not in this variant</source>
   <translation>no está en esta variante</translation>
  </message>
  <message>
   <source>{error}; the nearest is {name}</source>
   <translation>{error}; lo más parecido es {name}</translation>
  </message>
  <message>
   <source>Use {name} everywhere</source>
   <translation>Usar {name} en todas partes</translation>
  </message>
  <message>
   <source>Define &lt;{name}&gt;</source>
   <translation>Definir &lt;{name}&gt;</translation>
  </message>
  <message>
   <source>Move it up</source>
   <translation>Subirlo</translation>
  </message>
  <message>
   <source>Remove space</source>
   <translation>Quitar el espacio</translation>
  </message>
  <message>
   <source>Close entry</source>
   <translation>Cerrar la entrada</translation>
  </message>
  <message numerus="yes">
   <source>{n} rewrites</source>
   <extracomment>{n} rewrite</extracomment>
   <translation>
    <numerusform>{n} reescritura</numerusform>
    <numerusform>{n} reescrituras</numerusform>
   </translation>
  </message>
  <message>
   <source>No rule applies</source>
   <translation>No se aplica ninguna regla</translation>
  </message>
  <message>
   <source>these are not sound rules; start the file with "{heading}"</source>
   <translation>esto no son reglas fonéticas; empiece el archivo con "{heading}"</translation>
  </message>
  <message>
   <source>these rules are of another version; update Dix Workbench</source>
   <translation>estas reglas son de otra versión; actualice Dix Workbench</translation>
  </message>
  <message>
   <source>there are over {most:,} spellings; remove some rules</source>
   <translation>hay más de {most:,} grafías; quite algunas reglas</translation>
  </message>
  <message>
   <source>this is not a rule; write "b = v" or "g = j before e i"</source>
   <translation>esto no es una regla; escriba "b = v" o "g = j before e i"</translation>
  </message>
  <message>
   <source>A word can be read in over {most:,} ways; look for rows that overlap in a cycle</source>
   <translation>Una palabra se puede leer de más de {most:,} maneras; busque filas que se solapen en un ciclo</translation>
  </message>
  <message>
   <source>The transducer gives endless readings without reading any input</source>
   <translation>El transductor da infinitas lecturas sin leer nada</translation>
  </message>
  <message>
   <source>1,234.5</source>
   <comment>how numbers are written</comment>
   <translation>1 234,5</translation>
  </message>
  <message>
   <source>the ban on the affixed forms of forbidden words that have over {limit:,}</source>
   <translation>el veto a las formas con afijos de las palabras prohibidas que tienen más de {limit:,}</translation>
  </message>
  <message>
   <source>Naming paradigms</source>
   <translation>Nombrando paradigmas</translation>
  </message>
  <message>
   <source>words with no form: they are forbidden, or need an affix and none fits</source>
   <translation>palabras sin formas: están prohibidas, o necesitan un afijo y ninguno encaja</translation>
  </message>
  <message>
   <source>Finding paradigms</source>
   <translation>Buscando paradigmas</translation>
  </message>
  <message>
   <source>the dictionary would be over the limit of {limit:,} entries and rows; import a part of the word list</source>
   <translation>el diccionario superaría el límite de {limit:,} entradas y filas; importe una parte de la lista</translation>
  </message>
  <message>
   <source>a tag for each prefix flag, as that takes too many entries; they share &lt;pfx&gt;</source>
   <translation>una etiqueta por cada marca de prefijo, pues harían falta demasiadas entradas; comparten &lt;pfx&gt;</translation>
  </message>
  <message>
   <source>no form</source>
   <translation>sin forma</translation>
  </message>
  <message>
   <source>and more</source>
   <translation>y más</translation>
  </message>
  <message>
   <source>This paradigm has no rows that the analyser can use, so there is nothing to draw.</source>
   <translation>Este paradigma no tiene filas que el analizador pueda usar, así que no hay nada que dibujar.</translation>
  </message>
  <message>
   <source>This paradigm has no rows that the generator can use, so there is nothing to draw.</source>
   <translation>Este paradigma no tiene filas que el generador pueda usar, así que no hay nada que dibujar.</translation>
  </message>
  <message>
   <source>The analyser leaves this entry out.</source>
   <translation>El analizador omite esta entrada.</translation>
  </message>
  <message>
   <source>The generator leaves this entry out.</source>
   <translation>El generador omite esta entrada.</translation>
  </message>
  <message>
   <source>✗ No path reads {word}</source>
   <translation>✗ Ningún camino lee {word}</translation>
  </message>
  <message>
   <source>This graph is too large to draw: it has {size}.</source>
   <translation>Este grafo es demasiado grande para dibujarlo: tiene {size}.</translation>
  </message>
  <message>
   <source>… {read} is only the beginning of a path</source>
   <translation>… {read} es solo el principio de un camino</translation>
  </message>
  <message>
   <source>✗ No path goes on from {read} with {rest}</source>
   <translation>✗ Ningún camino sigue tras {read} con {rest}</translation>
  </message>
  <message>
   <source>This paradigm has no rows yet, so there is nothing to draw.</source>
   <translation>Este paradigma aún no tiene filas, así que no hay nada que dibujar.</translation>
  </message>
  <message>
   <source>{size} in the generator</source>
   <translation>{size} en el generador</translation>
  </message>
  <message>
   <source>Type a word to see just its path, or fold some paradigms.</source>
   <translation>Escriba una palabra para ver solo su camino, o pliegue algunos paradigmas.</translation>
  </message>
  <message>
   <source>Type a word to see just its path.</source>
   <translation>Escriba una palabra para ver solo su camino.</translation>
  </message>
  <message>
   <source>There is no paradigm {name}.</source>
   <translation>No existe el paradigma {name}.</translation>
  </message>
  <message>
   <source>This entry is in no section or paradigm.</source>
   <translation>Esta entrada no está en ninguna sección ni paradigma.</translation>
  </message>
  <message numerus="yes">
   <source>{n} arcs</source>
   <extracomment>{n} arc</extracomment>
   <translation>
    <numerusform>{n} arco</numerusform>
    <numerusform>{n} arcos</numerusform>
   </translation>
  </message>
  <message>
   <source>shown with {value} as its parameter</source>
   <translation>con {value} como parámetro</translation>
  </message>
  <message numerus="yes">
   <source>{n} rows left out</source>
   <extracomment>{n} row left out</extracomment>
   <translation>
    <numerusform>{n} fila omitida</numerusform>
    <numerusform>{n} filas omitidas</numerusform>
   </translation>
  </message>
  <message>
   <source>Fold some paradigms.</source>
   <translation>Pliegue algunos paradigmas.</translation>
  </message>
  <message>
   <source>Simplify its regular expressions.</source>
   <translation>Simplifique sus expresiones regulares.</translation>
  </message>
  <message>
   <source>This entry cannot be drawn until its error is mended.</source>
   <translation>Esta entrada no se puede dibujar hasta que se corrija su error.</translation>
  </message>
  <message>
   <source>This graph is too large to build.</source>
   <translation>Este grafo es demasiado grande para construirlo.</translation>
  </message>
  <message>
   <source>✗ The path is too long to follow</source>
   <translation>✗ El camino es demasiado largo para seguirlo</translation>
  </message>
  <message>
   <source>The word has a control character, or one that could not be decoded; type it again</source>
   <translation>La palabra tiene un carácter de control o que no se pudo descodificar; escríbala de nuevo</translation>
  </message>
  <message>
   <source>A word can have at most {limit} characters</source>
   <translation>Una palabra admite {limit} caracteres como máximo</translation>
  </message>
  <message numerus="yes">
   <source>{n} words read</source>
   <extracomment>{n} word read</extracomment>
   <translation>
    <numerusform>{n} palabra leída</numerusform>
    <numerusform>{n} palabras leídas</numerusform>
   </translation>
  </message>
  <message>
   <source>{read}: {lemmas} and {paradigms}, in {rows}.</source>
   <translation>{read}: {lemmas} y {paradigms}, en {rows}.</translation>
  </message>
  <message numerus="yes">
   <source>{n} forms read</source>
   <extracomment>{n} form read</extracomment>
   <translation>
    <numerusform>{n} forma leída</numerusform>
    <numerusform>{n} formas leídas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>The dictionary already had {n} forms.</source>
   <extracomment>The dictionary already had {n} form.</extracomment>
   <translation>
    <numerusform>El diccionario ya tenía {n} forma.</numerusform>
    <numerusform>El diccionario ya tenía {n} formas.</numerusform>
   </translation>
  </message>
  <message>
   <source>Reading the rules and words</source>
   <translation>Leyendo las reglas y las palabras</translation>
  </message>
  <message numerus="yes">
   <source>{n} lemmas</source>
   <extracomment>{n} lemma</extracomment>
   <translation>
    <numerusform>{n} lema</numerusform>
    <numerusform>{n} lemas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} paradigms</source>
   <extracomment>{n} paradigm</extracomment>
   <translation>
    <numerusform>{n} paradigma</numerusform>
    <numerusform>{n} paradigmas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} rows</source>
   <extracomment>{n} row</extracomment>
   <translation>
    <numerusform>{n} fila</numerusform>
    <numerusform>{n} filas</numerusform>
   </translation>
  </message>
  <message>
   <source>Writing the dictionary</source>
   <translation>Escribiendo el diccionario</translation>
  </message>
  <message>
   <source>no line gave a form; check the list's format</source>
   <translation>ninguna línea dio una forma; revise el formato de la lista</translation>
  </message>
  <message>
   <source>Looking for forms that are already there</source>
   <translation>Buscando las formas que ya están</translation>
  </message>
  <message>
   <source>Writing the additions</source>
   <translation>Escribiendo lo añadido</translation>
  </message>
  <message>
   <source>Grouping forms by lemma</source>
   <translation>Agrupando las formas por lema</translation>
  </message>
  <message>
   <source>Finding stems</source>
   <translation>Buscando raíces</translation>
  </message>
  <message>
   <source>Writing paradigms</source>
   <translation>Escribiendo paradigmas</translation>
  </message>
  <message>
   <source>Sharing rows among paradigms</source>
   <translation>Compartiendo filas entre paradigmas</translation>
  </message>
  <message>
   <source>The form {surface}… or its analysis is over {limit:,} characters long</source>
   <translation>La forma {surface}… o su análisis tiene más de {limit:,} caracteres</translation>
  </message>
  <message>
   <source>The forms have more than {limit:,} different tags; is a column wrong?</source>
   <translation>Las formas tienen más de {limit:,} etiquetas distintas; ¿hay una columna equivocada?</translation>
  </message>
  <message>
   <source>Never seen in the corpus</source>
   <translation>No aparece en el corpus</translation>
  </message>
  <message>
   <source>This form has no row of its own; change its entry instead</source>
   <translation>Esta forma no tiene fila propia; cambie su entrada</translation>
  </message>
  <message>
   <source>A row can only change the affixes, so the form must keep the stem "{stem}" and the parameter "{prm}"</source>
   <translation>Una fila solo puede cambiar los afijos, así que la forma debe conservar la raíz «{stem}» y el parámetro «{prm}»</translation>
  </message>
  <message>
   <source>Changes a row of {name}, which reaches {entries}.</source>
   <translation>Cambia una fila de {name}, que afecta a {entries}.</translation>
  </message>
  <message>
   <source>Deletes a row of {name}, which reaches {entries}.</source>
   <translation>Elimina una fila de {name}, que afecta a {entries}.</translation>
  </message>
  <message>
   <source>Adds a row of {name}, which reaches {entries}.</source>
   <translation>Añade una fila a {name}, que afecta a {entries}.</translation>
  </message>
  <message>
   <source>Typing here changes a row of {name}, which reaches {entries}.</source>
   <translation>Escribir aquí cambia una fila de {name}, que afecta a {entries}.</translation>
  </message>
  <message>
   <source>There is no row to model a new one on; add it under Rows</source>
   <translation>No hay ninguna fila que sirva de modelo; añádala en Filas</translation>
  </message>
  <message>
   <source>A row can only change the affixes, so the form must keep the stem "{stem}"</source>
   <translation>Una fila solo puede cambiar los afijos, así que la forma debe conservar la raíz «{stem}»</translation>
  </message>
  <message>
   <source>Changes one spelt-out entry.</source>
   <translation>Cambia una entrada sin paradigma.</translation>
  </message>
  <message>
   <source>Deletes one spelt-out entry.</source>
   <translation>Elimina una entrada sin paradigma.</translation>
  </message>
  <message>
   <source>Adds one spelt-out entry.</source>
   <translation>Añade una entrada sin paradigma.</translation>
  </message>
  <message>
   <source>Typing here changes one spelt-out entry.</source>
   <translation>Escribir aquí cambia una entrada sin paradigma.</translation>
  </message>
  <message>
   <source>It is for analysis only.</source>
   <translation>Es solo para el análisis.</translation>
  </message>
  <message>
   <source>starts compounds</source>
   <translation>inicia compuestos</translation>
  </message>
  <message>
   <source>ends compounds</source>
   <translation>cierra compuestos</translation>
  </message>
  <message>
   <source>plain</source>
   <comment>without a mutation</comment>
   <translation>sin mutar</translation>
  </message>
  <message numerus="yes">
   <source>{n} cells of {all}</source>
   <extracomment>{n} cell of {all}</extracomment>
   <translation>
    <numerusform>{n} celda de {all}</numerusform>
    <numerusform>{n} celdas de {all}</numerusform>
   </translation>
  </message>
  <message>
   <source>No forms.</source>
   <translation>No hay formas.</translation>
  </message>
  <message>
   <source>Otherwise they differ in {cells}.</source>
   <translation>Por lo demás, difieren en {cells}.</translation>
  </message>
  <message>
   <source>Otherwise every cell is the same.</source>
   <translation>Por lo demás, todas las celdas son iguales.</translation>
  </message>
  <message>
   <source>A has {ours} where B has {theirs}.</source>
   <translation>A tiene {ours} donde B tiene {theirs}.</translation>
  </message>
  <message numerus="yes">
   <source>No form, though {n} like paradigms have one</source>
   <extracomment>No form, though {n} like paradigm has one</extracomment>
   <translation>
    <numerusform>No hay forma, aunque {n} paradigma parecido la tiene</numerusform>
    <numerusform>No hay forma, aunque {n} paradigmas parecidos la tienen</numerusform>
   </translation>
  </message>
  <message>
   <source>The paradigms differ here</source>
   <translation>Aquí difieren los paradigmas</translation>
  </message>
  <message numerus="yes">
   <source>▲ {n} missing</source>
   <extracomment>▲ {n} missing</extracomment>
   <translation>
    <numerusform>▲ falta {n}</numerusform>
    <numerusform>▲ faltan {n}</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>▲ {n} doubled</source>
   <extracomment>▲ {n} doubled</extracomment>
   <translation>
    <numerusform>▲ {n} doble</numerusform>
    <numerusform>▲ {n} dobles</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>○ {n} never seen</source>
   <extracomment>○ {n} never seen</extracomment>
   <translation>
    <numerusform>○ {n} nunca vista</numerusform>
    <numerusform>○ {n} nunca vistas</numerusform>
   </translation>
  </message>
  <message>
   <source>× times in the corpus</source>
   <translation>× veces en el corpus</translation>
  </message>
  <message>
   <source>→ only analysed</source>
   <translation>→ solo se analiza</translation>
  </message>
  <message>
   <source>← only generated</source>
   <translation>← solo se genera</translation>
  </message>
  <message>
   <source>+… takes clitics or compounds</source>
   <translation>+… admite clíticos o compuestos</translation>
  </message>
  <message>
   <source>They differ in {cells}.</source>
   <translation>Difieren en {cells}.</translation>
  </message>
  <message>
   <source>✓ Every cell is the same.</source>
   <translation>✓ Todas las celdas son iguales.</translation>
  </message>
  <message>
   <source>Two forms are generated for one analysis</source>
   <translation>Se generan dos formas para un mismo análisis</translation>
  </message>
  <message>
   <source>Affixes are in bold.</source>
   <translation>Los afijos van en negrita.</translation>
  </message>
  <message>
   <source>Type in a cell to change it.</source>
   <translation>Escriba en una celda para cambiarla.</translation>
  </message>
  <message>
   <source>and {n} more</source>
   <translation>y {n} más</translation>
  </message>
  <message>
   <source>missing</source>
   <comment>of a form</comment>
   <translation>falta</translation>
  </message>
  <message>
   <source>nothing more</source>
   <translation>nada más</translation>
  </message>
  <message>
   <source>Type the model word, as a dictionary would list it</source>
   <translation>Escriba la palabra modelo, como figuraría en un diccionario</translation>
  </message>
  <message>
   <source>The model word does not end in {ending}</source>
   <translation>La palabra modelo no termina en {ending}</translation>
  </message>
  <message>
   <source>{form} does not begin with the stem "{stem}"</source>
   <translation>{form} no empieza por la raíz «{stem}»</translation>
  </message>
  <message>
   <source>{form} has no tags; type them after it, or give a part of speech</source>
   <translation>{form} no tiene etiquetas; escríbalas a continuación o indique una categoría</translation>
  </message>
  <message>
   <source>over {figure}</source>
   <translation>más de {figure}</translation>
  </message>
  <message>
   <source>(no tag)</source>
   <translation>(sin etiqueta)</translation>
  </message>
  <message>
   <source>endless + {n}</source>
   <translation>infinitas + {n}</translation>
  </message>
  <message>
   <source>endless</source>
   <translation>infinitas</translation>
  </message>
  <message>
   <source>not counting {tags} (endless)</source>
   <translation>sin contar {tags} (infinitas)</translation>
  </message>
  <message>
   <source>Compiling the analyser</source>
   <translation>Compilando el analizador</translation>
  </message>
  <message>
   <source>Counting lemmas and forms</source>
   <translation>Contando lemas y formas</translation>
  </message>
  <message>
   <source>Counting states</source>
   <translation>Contando estados</translation>
  </message>
  <message>
   <source>No reuse</source>
   <translation>Sin reutilización</translation>
  </message>
  <message>
   <source>Minimised paradigms</source>
   <translation>Paradigmas minimizados</translation>
  </message>
  <message>
   <source>Prefix and suffix reuse</source>
   <translation>Reutilización de prefijos y sufijos</translation>
  </message>
  <message>
   <source>Minimum</source>
   <translation>Mínimo</translation>
  </message>
  <message>
   <source>Nothing was changed, since there would be an error: {fault}</source>
   <translation>No se cambió nada, porque habría un error: {fault}</translation>
  </message>
  <message>
   <source>The dictionary would lose {pair}, so nothing was changed</source>
   <translation>El diccionario perdería {pair}, así que no se cambió nada</translation>
  </message>
  <message>
   <source>The dictionary would gain {pair}, so nothing was changed</source>
   <translation>El diccionario ganaría {pair}, así que no se cambió nada</translation>
  </message>
  <message>
   <source>Two suggested paradigms are called {name}; rename one</source>
   <translation>Dos paradigmas sugeridos se llaman {name}; renombre uno</translation>
  </message>
  <message>
   <source>{name} is in the dictionary already, so its endings are fixed</source>
   <translation>{name} ya está en el diccionario, así que sus terminaciones son fijas</translation>
  </message>
  <message>
   <source>Other paradigms continue into {name}, so its endings are fixed</source>
   <translation>Otros paradigmas continúan en {name}, así que sus terminaciones son fijas</translation>
  </message>
  <message>
   <source>The stem has no more letters to give to the endings</source>
   <translation>A la raíz no le quedan letras que ceder a las terminaciones</translation>
  </message>
  <message>
   <source>Not every stem ends in “{letter}”; first leave out {names}</source>
   <translation>No todas las raíces acaban en «{letter}»; excluya primero {names}</translation>
  </message>
  <message>
   <source>{name} does not end the word, so the stem cannot grow into it</source>
   <translation>{name} no termina la palabra, así que la raíz no puede crecer a su costa</translation>
  </message>
  <message>
   <source>The endings do not all begin with one letter, so the stem cannot be longer</source>
   <translation>No todas las terminaciones empiezan por la misma letra, así que la raíz no puede alargarse</translation>
  </message>
  <message>
   <source>That is the last lemma; dismiss the suggestion instead</source>
   <translation>Es el último lema; descarte la sugerencia</translation>
  </message>
  <message>
   <source>Two new paradigms are called {name}; rename one</source>
   <translation>Dos paradigmas nuevos se llaman {name}; renombre uno</translation>
  </message>
  <message>
   <source>Paradigm {paradigm} has changed since this was suggested</source>
   <translation>El paradigma {paradigm} ha cambiado desde que se hizo esta sugerencia</translation>
  </message>
  <message>
   <source>… and more</source>
   <translation>… y más</translation>
  </message>
  <message numerus="yes">
   <source>… and {n} more rows</source>
   <extracomment>… and {n} more row</extracomment>
   <translation>
    <numerusform>… y {n} fila más</numerusform>
    <numerusform>… y {n} filas más</numerusform>
   </translation>
  </message>
  <message>
   <source>{title} would gain a loop, a variant or a weight</source>
   <translation>{title} ganaría un bucle, una variante o un peso</translation>
  </message>
  <message>
   <source>The tag &lt;{name}&gt; is not declared</source>
   <translation>La etiqueta &lt;{name}&gt; no está declarada</translation>
  </message>
  <message>
   <source>Gathering spelt-out entries</source>
   <translation>Reuniendo las entradas escritas forma por forma</translation>
  </message>
  <message>
   <source>Comparing paradigms</source>
   <translation>Comparando paradigmas</translation>
  </message>
  <message>
   <source>Looking for typos</source>
   <translation>Buscando erratas</translation>
  </message>
  <message numerus="yes">
   <source>{n} spelt-out entries of {lemmas} can use the paradigm {name}.</source>
   <extracomment>{n} spelt-out entry of {lemmas} can use the paradigm {name}.</extracomment>
   <translation>
    <numerusform>{n} entrada suelta de {lemmas} puede usar el paradigma {name}.</numerusform>
    <numerusform>{n} entradas sueltas de {lemmas} pueden usar el paradigma {name}.</numerusform>
   </translation>
  </message>
  <message>
   <source>{surface} ({tags}) would be used in other directions</source>
   <translation>{surface} ({tags}) se usaría en otros sentidos</translation>
  </message>
  <message numerus="yes">
   <source>saves {n} rows</source>
   <extracomment>saves {n} row</extracomment>
   <translation>
    <numerusform>ahorra {n} fila</numerusform>
    <numerusform>ahorra {n} filas</numerusform>
   </translation>
  </message>
  <message>
   <source>{names} and {more:,} more</source>
   <translation>{names} y {more:,} más</translation>
  </message>
  <message>
   <source>{lemma} is like {name} but for one cell: {slip}.</source>
   <translation>{lemma} es como {name} salvo en una celda: {slip}.</translation>
  </message>
  <message numerus="yes">
   <source>{names} are the same as {name}.</source>
   <extracomment>{names} is the same as {name}.</extracomment>
   <translation>
    <numerusform>{names} es igual que {name}.</numerusform>
    <numerusform>{names} son iguales que {name}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} paradigms can continue into {name} for {rows} that it holds.</source>
   <extracomment>{n} paradigm can continue into {name} for {rows} that it holds.</extracomment>
   <translation>
    <numerusform>{n} paradigma puede continuar en {name}, que ya contiene {rows} de las suyas.</numerusform>
    <numerusform>{n} paradigmas pueden continuar en {name}, que contiene {rows} de las suyas.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{name} and {n} others</source>
   <extracomment>{name} and {n} other</extracomment>
   <translation>
    <numerusform>{name} y {n} más</numerusform>
    <numerusform>{name} y {n} más</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} spelt-out entries of {lemmas} can use the new paradigm {name}.</source>
   <extracomment>{n} spelt-out entry of {lemmas} can use the new paradigm {name}.</extracomment>
   <translation>
    <numerusform>{n} entrada suelta de {lemmas} puede usar el nuevo paradigma {name}.</numerusform>
    <numerusform>{n} entradas sueltas de {lemmas} pueden usar el nuevo paradigma {name}.</numerusform>
   </translation>
  </message>
  <message>
   <source>{surface} ({tags}) is missing</source>
   <translation>falta {surface} ({tags})</translation>
  </message>
  <message>
   <source>{old_surface} would be {surface} ({tags})</source>
   <translation>{old_surface} sería {surface} ({tags})</translation>
  </message>
  <message>
   <source>{surface} would be {tags}, not {old_tags}</source>
   <translation>{surface} sería {tags}, no {old_tags}</translation>
  </message>
  <message numerus="yes">
   <source>adds {n} rows</source>
   <extracomment>adds {n} row</extracomment>
   <translation>
    <numerusform>añade {n} fila</numerusform>
    <numerusform>añade {n} filas</numerusform>
   </translation>
  </message>
  <message>
   <source>Use paradigm</source>
   <translation>Usar paradigma</translation>
  </message>
  <message>
   <source>Likely typo</source>
   <translation>Posible errata</translation>
  </message>
  <message>
   <source>Share rows</source>
   <translation>Compartir filas</translation>
  </message>
  <message>
   <source>Lines of over {most:,} characters left out: {n:,}.</source>
   <translation>Líneas de más de {most:,} caracteres excluidas: {n:,}.</translation>
  </message>
  <message>
   <source>The dictionary lacks: {words}.</source>
   <translation>No están en el diccionario: {words}.</translation>
  </message>
  <message>
   <source>a tag is written &lt;name&gt;, with no space</source>
   <translation>una etiqueta se escribe &lt;nombre&gt;, sin espacios</translation>
  </message>
  <message>
   <source>end the new unit with $</source>
   <translation>termine la unidad nueva con $</translation>
  </message>
  <message>
   <source>a } is missing</source>
   <translation>falta una }</translation>
  </message>
  <message>
   <source>write : after {name}</source>
   <translation>escriba : después de {name}</translation>
  </message>
  <message>
   <source>write -&gt; and the output, such as -&gt; ^lemma&lt;tag&gt;$</source>
   <translation>escriba -&gt; y la salida, como -&gt; ^lema&lt;etiqueta&gt;$</translation>
  </message>
  <message>
   <source>the pattern has no {name}=</source>
   <translation>el patrón no tiene {name}=</translation>
  </message>
  <message>
   <source>write a count as {{2}} or {{0,3}}, up to {n}</source>
   <translation>escriba una cantidad como {{2}} o {{0,3}}, hasta {n}</translation>
  </message>
  <message>
   <source>{text} is out of place; a rule starts at the margin, with rule</source>
   <translation>{text} está fuera de lugar; una regla empieza en el margen, con rule</translation>
  </message>
  <message>
   <source>a name is missing; it is one word, such as dar-por-sentado</source>
   <translation>falta un nombre; es una sola palabra, como dar-por-sentado</translation>
  </message>
  <message>
   <source>{name} is already defined</source>
   <translation>{name} ya está definido</translation>
  </message>
  <message>
   <source>the pattern can match with no word of the unit's own; make one necessary</source>
   <translation>el patrón puede coincidir sin ninguna palabra propia de la unidad; haga obligatoria alguna</translation>
  </message>
  <message>
   <source>brackets are nested more than {n} deep</source>
   <translation>hay más de {n} niveles de paréntesis</translation>
  </message>
  <message>
   <source>this {opening} is not closed; a {closing} is missing</source>
   <translation>este {opening} no se cierra; falta un {closing}</translation>
  </message>
  <message>
   <source>close this quotation with {mark}</source>
   <translation>cierre estas comillas con {mark}</translation>
  </message>
  <message>
   <source>a lemma, "form", &lt;tag&gt; or bracket is missing</source>
   <translation>falta un lema, una "forma", una &lt;etiqueta&gt; o un paréntesis</translation>
  </message>
  <message>
   <source>it holds a word; write {field}</source>
   <translation>contiene una palabra; escriba {field}</translation>
  </message>
  <message>
   <source>write a tag as &lt;n&gt;, &lt;n|adj&gt;, &lt;!pl&gt; or &lt;name:=sg|pl&gt;</source>
   <translation>escriba una etiqueta como &lt;n&gt;, &lt;n|adj&gt;, &lt;!pl&gt; o &lt;nombre:=sg|pl&gt;</translation>
  </message>
  <message>
   <source>a grammar may have {n:,} characters</source>
   <translation>una gramática puede tener {n:,} caracteres</translation>
  </message>
  <message>
   <source>write = after {name}</source>
   <translation>escriba = después de {name}</translation>
  </message>
  <message>
   <source>{name} is not defined above</source>
   <translation>{name} no está definido más arriba</translation>
  </message>
  <message>
   <source>the new unit is missing; write it as ^lemma&lt;tag&gt;$</source>
   <translation>falta la unidad nueva; escríbala como ^lema&lt;etiqueta&gt;$</translation>
  </message>
  <message>
   <source>{name} is no variable left to move; the new unit is written ^lemma&lt;tag&gt;$</source>
   <translation>{name} no es una variable que quede por mover; la unidad nueva se escribe ^lema&lt;etiqueta&gt;$</translation>
  </message>
  <message>
   <source>rule out forms as &lt;!"one"|"another"&gt;</source>
   <translation>excluya formas con &lt;!"una"|"otra"&gt;</translation>
  </message>
  <message>
   <source>start a line with rule or define, or with # for a comment</source>
   <translation>empiece la línea con rule o define, o con # para un comentario</translation>
  </message>
  <message>
   <source>{name} has an error</source>
   <translation>{name} tiene un error</translation>
  </message>
  <message>
   <source>this program reads grammars of version {n}</source>
   <translation>este programa lee gramáticas de la versión {n}</translation>
  </message>
  <message>
   <source># A rule has a name, a pattern and, after -&gt;, the unit
# that it makes. Rules run from the top.
#   take     a lemma     a | b    either
#   "took"   a form      a?       optional
#   &lt;adv&gt;    a tag       a{0,3}   up to three
#   [3]      a gap of up to three words, which move
#            to the right of the unit
#
# rule take-into-account:
#     verb=take&lt;vblex&gt; [3] "into" "account"
#     -&gt; ^take{verb.tags}# into account$
</source>
   <translation># Una regla tiene un nombre, un patrón y, tras -&gt;, la
# unidad que crea. Se aplican de arriba abajo.
#   dar      un lema        a | b    una u otra
#   "dio"    una forma      a?       opcional
#   &lt;adv&gt;    una etiqueta   a{0,3}   hasta tres
#   [3]      un hueco de hasta tres palabras, que
#            pasan a la derecha de la unidad
#
# rule tener-en-cuenta:
#     verb=tener&lt;vblex&gt; [3] "en" "cuenta"
#     -&gt; ^tener{verb.tags}# en cuenta$
</translation>
  </message>
  <message>
   <source>there is no such file; name a grammar's file, or a shipped one</source>
   <translation>no existe ese archivo; indique el archivo de una gramática, o una de las incluidas</translation>
  </message>
  <message>
   <source>this is not UTF-8; save the grammar in that encoding</source>
   <translation>esto no es UTF-8; guarde la gramática con esa codificación</translation>
  </message>
  <message>
   <source>write a field as {verb.lemma}, {verb.form}, {verb.tags}, {verb.2} or {verb.2-}</source>
   <translation>escriba un campo como {verb.lemma}, {verb.form}, {verb.tags}, {verb.2} o {verb.2-}</translation>
  </message>
  <message>
   <source>a &gt; is missing</source>
   <translation>falta un &gt;</translation>
  </message>
  <message>
   <source>the new unit needs a lemma</source>
   <translation>la unidad nueva necesita un lema</translation>
  </message>
  <message>
   <source>{text} is out of place; write the lemma, its &lt;tags&gt;, then any # and words</source>
   <translation>{text} está fuera de lugar; escriba el lema, sus &lt;etiquetas&gt; y luego # y las palabras, si las hay</translation>
  </message>
  <message>
   <source>words after the tags need a # before them: ^echar&lt;vblex&gt;# de menos$</source>
   <translation>las palabras tras las etiquetas llevan delante un #: ^echar&lt;vblex&gt;# de menos$</translation>
  </message>
  <message>
   <source>the rule needs over {n:,} states; lower its repeat counts</source>
   <translation>la regla necesita más de {n:,} estados; reduzca sus repeticiones</translation>
  </message>
  <message>
   <source>a gap must be bounded; write {0,3}, say, in place of * or +</source>
   <translation>un hueco debe tener límite; escriba, por ejemplo, {0,3} en vez de * o +</translation>
  </message>
  <message>
   <source>★ new unit    ⇄ moved word    ? unknown word    ○ joint inside a word</source>
   <translation>★ unidad nueva    ⇄ palabra movida    ? palabra desconocida    ○ unión dentro de una palabra</translation>
  </message>
  <message>
   <source>Before the grammar</source>
   <translation>Antes de la gramática</translation>
  </message>
  <message>
   <source>After the grammar</source>
   <translation>Después de la gramática</translation>
  </message>
  <message>
   <source>a sentence may have {n:,} characters; put each on a line of its own</source>
   <translation>una frase puede tener {n:,} caracteres; ponga cada una en su propia línea</translation>
  </message>
  <message>
   <source>This rule is too large to draw.</source>
   <translation>Esta regla es demasiado grande para dibujarla.</translation>
  </message>
  <message>
   <source>This rule is too large to draw with its gaps spelt out.</source>
   <translation>Esta regla es demasiado grande para dibujarla con los huecos detallados.</translation>
  </message>
  <message>
   <source>[gap]</source>
   <translation>[hueco]</translation>
  </message>
  <message>
   <source>At most {n:,} characters are drawn. Try a part of this text.</source>
   <translation>Se dibujan como mucho {n:,} caracteres. Pruebe con una parte de este texto.</translation>
  </message>
  <message>
   <source>The sentence pairs hold over {n:,} pairs of words; use fewer of them</source>
   <translation>Los pares de frases contienen más de {n:,} pares de palabras; use menos</translation>
  </message>
  <message>
   <source>Aligning words</source>
   <translation>Alineando palabras</translation>
  </message>
  <message>
   <source>Both ways</source>
   <translation>Ambos sentidos</translation>
  </message>
  <message>
   <source>Left to right only</source>
   <translation>Solo de izquierda a derecha</translation>
  </message>
  <message>
   <source>Right to left only</source>
   <translation>Solo de derecha a izquierda</translation>
  </message>
  <message>
   <source>A bilingual entry needs a word on each side</source>
   <translation>Una entrada bilingüe necesita una palabra en cada lado</translation>
  </message>
  <message>
   <source>Translations not in {target}</source>
   <translation>Traducciones que no están en {target}</translation>
  </message>
  <message>
   <source>Forms that {target} cannot generate</source>
   <translation>Formas que {target} no puede generar</translation>
  </message>
  <message>
   <source>Entries that match nothing in {source}</source>
   <translation>Entradas sin correspondencia en {source}</translation>
  </message>
  <message>
   <source>Words of {source} with no translation</source>
   <translation>Palabras de {source} sin traducción</translation>
  </message>
  <message>
   <source>Left to transfer rules into {target}</source>
   <translation>A cargo de las reglas de transferencia hacia {target}</translation>
  </message>
  <message>
   <source>{word} is not generated: {forms}</source>
   <translation>{word} no se genera: {forms}</translation>
  </message>
  <message>
   <source>{analysis} is never analysed</source>
   <translation>{analysis} nunca se analiza</translation>
  </message>
  <message>
   <source>countless forms, such as “{form}”</source>
   <translation>incontables formas, como «{form}»</translation>
  </message>
  <message numerus="yes">
   <source>{n} forms, such as “{form}”</source>
   <extracomment>{n} form, “{form}”</extracomment>
   <translation>
    <numerusform>{n} forma, «{form}»</numerusform>
    <numerusform>{n} formas, como «{form}»</numerusform>
   </translation>
  </message>
  <message>
   <source>{word} has no translation: {forms}</source>
   <translation>{word} no tiene traducción: {forms}</translation>
  </message>
  <message>
   <source>Looking for gaps</source>
   <translation>Buscando lagunas</translation>
  </message>
  <message>
   <source>An entry is too large to follow; `dix check` finds which</source>
   <translation>Una entrada es demasiado grande para seguirla; `dix check` indica cuál</translation>
  </message>
  <message>
   <source>Reading the dictionaries</source>
   <translation>Leyendo los diccionarios</translation>
  </message>
  <message>
   <source>There are {n:,} sentence pairs; use at most {most:,} of them</source>
   <translation>Hay {n:,} pares de frases; use como mucho {most:,}</translation>
  </message>
  <message>
   <source>Ranking</source>
   <translation>Ordenando</translation>
  </message>
  <message>
   <source>Analysing the sentences</source>
   <translation>Analizando las frases</translation>
  </message>
  <message>
   <source>Testing on a random split</source>
   <translation>Probando en una partición al azar</translation>
  </message>
  <message>
   <source>Estimating the transducer</source>
   <translation>Estimando el transductor</translation>
  </message>
  <message>
   <source>Trying the ways with unknown words</source>
   <translation>Probando los tratamientos de palabras desconocidas</translation>
  </message>
  <message>
   <source>There are too few sentence pairs to set some aside for a test</source>
   <translation>Hay muy pocos pares de frases para apartar algunos como prueba</translation>
  </message>
  <message>
   <source>No sentence pair has from 1 to {n} words on both sides</source>
   <translation>Ningún par de frases tiene de 1 a {n} palabras en ambos lados</translation>
  </message>
  <message>
   <source>Translating the test pairs</source>
   <translation>Traduciendo los pares de prueba</translation>
  </message>
  <message>
   <source>this is no translation model, or it is cut short; make one with dix learn</source>
   <translation>esto no es un modelo de traducción, o está cortado; cree uno con dix learn</translation>
  </message>
  <message>
   <source>the model is from a later Dix Workbench; learn it again with this one</source>
   <translation>el modelo es de un Dix Workbench posterior; vuelva a aprenderlo con este</translation>
  </message>
  <message>
   <source>the model is damaged; learn it again</source>
   <translation>el modelo está dañado; vuelva a aprenderlo</translation>
  </message>
  <message>
   <source>this file is no model, and would be lost; choose another name</source>
   <translation>este archivo no es un modelo, y se perdería; elija otro nombre</translation>
  </message>
  <message>
   <source>The text has over {n:,} words; give it to dix translate</source>
   <translation>El texto tiene más de {n:,} palabras; páselo a dix translate</translation>
  </message>
  <message>
   <source>The process that holds the model ended unexpectedly.</source>
   <translation>El proceso que contiene el modelo terminó inesperadamente.</translation>
  </message>
  <message>
   <source>The background process ended unexpectedly.</source>
   <translation>El proceso en segundo plano terminó de forma inesperada.</translation>
  </message>
  <message>
   <source>A background check failed, and has been stopped.</source>
   <translation>Una comprobación en segundo plano falló y se ha detenido.</translation>
  </message>
  <message>
   <source>Compiling {name}</source>
   <translation>Compilando {name}</translation>
  </message>
  <message>
   <source>{states} (trimmed from {n})</source>
   <translation>{states} ({n} antes de recortar)</translation>
  </message>
  <message>
   <source>{file} translates none of the analyses; check which side this language is on</source>
   <translation>{file} no traduce ninguno de los análisis; compruebe en qué lado está esta lengua</translation>
  </message>
  <message>
   <source>Trimming {name}</source>
   <translation>Recortando {name}</translation>
  </message>
  <message numerus="yes">
   <source>{n} bytes</source>
   <extracomment>{n} byte</extracomment>
   <translation>
    <numerusform>{n} byte</numerusform>
    <numerusform>{n} bytes</numerusform>
   </translation>
  </message>
 </context>
</TS>