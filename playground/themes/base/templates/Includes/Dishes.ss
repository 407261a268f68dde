<%-- Rendered into the static page, and again in the browser by src/filter.ts. --%>
<search class="filter">
  <label class="label" for="query"><%t Menu.FILTER "Filter the menu" %></label>
  <input id="query" type="search" autocomplete="off" placeholder="<%t Menu.EXAMPLE 'Try lemon' %>">
  <p role="status"><%t Menu.TOTAL "One item|{count} items" count=$Total %></p>
</search>
<% if $Sections %>
  <% loop $Sections %><% include MenuSection Level=2 %><% end_loop %>
<% else %>
  <p class="empty lead"><%t Menu.EMPTY "Nothing with “{query}” today." query=$Query %></p>
<% end_if %>
