<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.xpenguins.XPenguins</id>
  <name>XPenguins</name>
  <summary>Little toons that walk along the tops of your windows</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <developer_name>The XPenguins in TypeScript contributors</developer_name>
  <description>
    <p>
      Penguins, cats and turtles drop onto your desktop and treat its windows as scenery. They walk,
      climb, float, skateboard, greet each other, notice your pointer and get squashed.
    </p>
    <p>
      It runs on X11 and Wayland, takes the options and themes of the classic XPenguins, and turns
      Shimeji characters, Codex pets and folders of GIFs into themes.
    </p>
  </description>
  <launchable type="desktop-id">xpenguins.desktop</launchable>
  <provides>
    <binary>xpenguins</binary>
    <binary>xpenguins-stop</binary>
  </provides>
  <content_rating type="oars-1.1">
    <content_attribute id="violence-cartoon">moderate</content_attribute>
    <content_attribute id="violence-bloodshed">mild</content_attribute>
  </content_rating>
</component>
