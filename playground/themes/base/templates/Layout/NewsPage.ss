<div class="wrap">
  <header class="intro">
    <h1>$Title</h1>
    <p class="lead"><%t News.INTRO "What has come in, what is on the fire, and what is coming up." %></p>
  </header>
  <div class="teasers">
    <% loop $Articles %><% include Teaser Level=2 %><% end_loop %>
  </div>
  <% with $Articles %><% include Pagination %><% end_with %>
</div>
