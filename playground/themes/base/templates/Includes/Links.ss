<% loop $Items %>
  <a href="$Link"<% if $Locale %> lang="$Locale"<% end_if %><% if $IsCurrent %> aria-current="true"<% end_if %>>$Title</a>
<% end_loop %>
