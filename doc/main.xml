<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="Monster">
<TitlePage>
  <Title>Monster</Title>
  <Subtitle>The Monster, sporadic groups and matrices over finite fields</Subtitle>
  <Copyright>Free software under the GNU General Public License, version 2 or later.</Copyright>
</TitlePage>
<TableOfContents/>
<Body>
<#Include SYSTEM "tutorial.xml">

<!-- The Monster -->
<#Include SYSTEM "monster.xml">
<#Include SYSTEM "classes.xml">
<#Include SYSTEM "subgroups.xml">
<#Include SYSTEM "conjugacy.xml">
<#Include SYSTEM "normalisers.xml">
<#Include SYSTEM "algebra.xml">
<#Include SYSTEM "orbits.xml">

<!-- Matrices -->
<#Include SYSTEM "matrices.xml">

<!-- MeatAxe and files -->
<#Include SYSTEM "meataxe.xml">
<#Include SYSTEM "condensation.xml">

<!-- Constructions and sporadic groups -->
<#Include SYSTEM "constructions.xml">
<#Include SYSTEM "sporadic.xml">
<#Include SYSTEM "babymonster.xml">
<#Include SYSTEM "pariahs.xml">

<!-- Character tables -->
<#Include SYSTEM "characters.xml">
<#Include SYSTEM "threelocal.xml">

<!-- Searches -->
<#Include SYSTEM "searches.xml">

<!-- Settings, methods and speed -->
<#Include SYSTEM "settings.xml">
<#Include SYSTEM "method.xml">
<#Include SYSTEM "speed.xml">
<#Include SYSTEM "sources.xml">
</Body>
<Bibliography Databases="bibliography.xml"/>
<TheIndex/>
</Book>
