<div class="wrap narrow">
  <header class="intro">
    <h1>$Title</h1>
    <p class="lead"><%t Menu.INTRO "Short, seasonal, and best shared." %></p>
  </header>
  <div id="dishes"><% include Dishes %></div>
</div>
<script type="module" src="/src/filter.ts"></script>
