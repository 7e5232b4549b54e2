<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.dix_workbench.DixWorkbench</id>
  <name>Dix Workbench</name>
  <summary>Write and test Apertium dictionaries</summary>
  <summary xml:lang="es">Escribir y probar diccionarios de Apertium</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      A workbench for linguists who write morphological dictionaries in Apertium's .dix format. Edit
      entries, paradigms and tags without touching XML, see mistakes in inflection tables, watch analysis
      and generation follow each keystroke, and export transducers that lt-proc runs.
    </p>
    <p xml:lang="es">
      Un taller para lingüistas que escriben diccionarios morfológicos en el formato .dix de Apertium.
      Permite editar entradas, paradigmas y etiquetas sin tocar el XML, ver los errores en tablas de flexión,
      seguir el análisis y la generación con cada tecla y exportar transductores para lt-proc.
    </p>
  </description>
  <launchable type="desktop-id">local.dix_workbench.DixWorkbench.desktop</launchable>
  <provides>
    <binary>dix-workbench</binary>
    <binary>dix</binary>
    <mediatype>application/x-apertium-dix+xml</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
