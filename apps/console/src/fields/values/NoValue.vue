<template>
  <span class="muted">—</span>
</template>
