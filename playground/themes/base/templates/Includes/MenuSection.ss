<section class="course">
  <h{$Level}>$Title</h{$Level}>
  <div>
    <% if $Dishes %>
      <ul class="dishes"><% loop $Dishes %><% include Dish %><% end_loop %></ul>
    <% end_if %>
    <% loop $Sections %><% include MenuSection Level=3 %><% end_loop %>
  </div>
</section>
