from django.contrib import admin

from .models import Course, Membership


class MembershipInline(admin.TabularInline):  # type: ignore[type-arg]
    model = Membership
    autocomplete_fields = ["user"]
    exclude = ["first_name", "last_name"]


@admin.register(Course)
class CourseAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    list_display = ["name", "academic_year", "semester"]
    exclude = ["time_zone"]
    inlines = [MembershipInline]
