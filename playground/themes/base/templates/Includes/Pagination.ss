<% if $MoreThanOnePage %>
  <nav class="pagination" aria-label="<%t News.PAGES 'News pages' %>">
    <% if $NotFirstPage %><a rel="prev" href="$PrevLink"><%t News.NEWER "Newer" %></a><% end_if %>
    <div>
      <% loop $Pages %>
        <a href="$Link"<% if $CurrentBool %> aria-current="page"<% end_if %>>$PageNum</a>
      <% end_loop %>
    </div>
    <% if $NotLastPage %><a rel="next" href="$NextLink"><%t News.OLDER "Older" %></a><% end_if %>
  </nav>
<% end_if %>
