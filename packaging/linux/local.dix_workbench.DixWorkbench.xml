<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-apertium-dix+xml">
    <comment>Apertium dictionary</comment>
    <comment xml:lang="es">Diccionario de Apertium</comment>
    <sub-class-of type="application/xml"/>
    <icon name="local.dix_workbench.DixWorkbench"/>
    <glob pattern="*.dix"/>
    <glob pattern="*.metadix"/>
  </mime-type>
</mime-info>
